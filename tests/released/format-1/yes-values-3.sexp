(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "fb2cffd190ffe00cc9762729dd1fd9023ee3a87e2cb8c94676b8660ec9c30879"
     :proof
       (:yes
          (:integers "everywhere"
           :measures ("value" (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (0)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1))))))
           :anchors
             ((:cell (0 1)
               :pairs
                 ((:target (0 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (5 1))))))))
