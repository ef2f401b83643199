(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "842aa9f9c4991f50b7a6cd85608df9a2b25534d0373a4a48b56bebfd16220e6a"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (0)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) -1))) :edges ((1)))
                  (:constraints ((:ge (((1 (:V (0 0)))) 0))) :edges ((1))))))
           :anchors
             ((:cell (0 1)
               :pairs
                 ((:target (0 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:cases 3) (:farkas ((0 2) (4 1))) (:farkas ((0 1) (2 1) (3 1) (5 1))))
        ((:cases 1)
         (:cases 3)
         (:farkas ((1 1) (2 1) (3 1) (5 -1) (7 1)))
         (:farkas ((1 2) (5 -2) (6 1)))
         (:farkas ((0 2) (4 1))))
        ((:cases 3) (:farkas ((3 -1) (4 1) (6 -1))) (:farkas ((0 2) (5 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 3) (:farkas ((2 1) (5 -1) (6 1) (8 -1))) (:farkas ((1 2) (7 1))))))))
