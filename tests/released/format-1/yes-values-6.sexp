(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "f3ef0e6cf961e4b254ca655a8584293a4246fb8cfe86b984bd5f4f792baf0737"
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
                 ((:constraints ((:ge (((-1 (:V (0 0)))) -1))) :edges (()))
                  (:constraints ((:eq (((1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((1 2))))))
           :anchors
             ((:cell (0 2)
               :pairs
                 ((:target (0 2)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (2 1))) (:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 -1) (1 1))))
        ((:cases 4)
         (:cases 2)
         (:farkas ((0 1) (2 2) (4 2) (6 1)))
         (:farkas ((0 1) (5 1)))
         (:farkas ((0 1) (2 2) (4 2) (5 1)))
         (:farkas ((0 1) (2 2) (4 2) (7 1)))
         (:farkas ((3 1) (4 1))))
        ((:cases 2)
         (:farkas ((0 1) (3 -2) (4 2) (5 1)))
         (:farkas ((0 1) (5 1)))
         (:farkas ((0 1) (3 -2) (4 2) (6 1)))
         (:farkas ((0 1) (3 -2) (4 2) (6 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 2)
         (:farkas ((1 1) (2 2) (5 -2) (6 2) (7 1)))
         (:farkas ((1 1) (7 1)))
         (:farkas ((1 1) (2 2) (5 -2) (6 2) (8 1)))
         (:farkas ((1 1) (2 2) (5 -2) (6 2) (8 1))))))))
