(:format 1
 :certificates
   ((:query "p(f)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "ac8b51c6d7b114cdee3fc6065a6bf9b35a4f12741e1f6f53ab5c7cae02db004a"
     :proof
       (:yes
          (:integers "everywhere"
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ()
               :answers ()
               :script (1)
               :atoms ()
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (1)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1))))))
           :anchors
             ((:cell (1 1)
               :pairs
                 ((:target (1 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((3 -1) (4 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (5 -1) (6 1))))))))
