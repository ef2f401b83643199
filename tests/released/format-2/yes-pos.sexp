(:format 2
 :certificates
   ((:query "p(pos)"
     :edition 2
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "e889c4c2ba2800c8cf2af7d1615e3accd53996e7f32fa7763a6e528a92b1488d"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script ("unfold" 0)
               :atoms (())
               :domain ((:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:cases 1) (:farkas ((0 1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))
        ((:farkas ((2 -1) (3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (4 -1) (5 1))))))))
