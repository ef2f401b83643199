(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "80e537ca0e0a0afafc4a7a6f8c386afbc2709c842bd70e2a17517d12940cb705"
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
                 ((:constraints ((:ge (((-1 (:V (0 0)))) -99))) :edges (()))
                  (:constraints ((:ge (((-1 (:V (0 0)))) -2)) (:ge (((1 (:V (0 0)))) 98)))
                   :edges ((0 1)))
                  (:constraints ((:eq (((1 (:V (0 0)))) 1))) :edges (()))
                  (:constraints ((:eq (((1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges (())))))
           :anchors
             ((:cell (0 1)
               :pairs
                 ((:target (0 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 98)))))))
     :refutations
       (((:cases 4)
         (:cases 3)
         (:cases 2)
         (:farkas ((3 1) (4 1)))
         (:farkas ((0 1) (4 1)))
         (:farkas ((2 1) (3 1)))
         (:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 3)
         (:farkas ((0 1) (6 1)))
         (:farkas ((0 1) (6 1)))
         (:farkas ((0 1) (6 1)))
         (:cases 6)
         (:farkas ((0 2) (4 -1) (8 1) (9 1)))
         (:farkas ((5 1) (9 1)))
         (:farkas ((0 1) (7 1)))
         (:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 3)
         (:farkas ((0 1) (8 1)))
         (:farkas ((0 1) (8 1)))
         (:farkas ((0 1) (8 1)))
         (:farkas ((0 1) (6 -1) (7 1) (10 1)))
         (:farkas ((0 1) (9 1)))
         (:farkas ((0 1) (8 1))))
        ((:farkas ((3 1) (4 1) (5 1))))
        ((:farkas ((4 1) (5 1))))
        ((:cases 3)
         (:farkas ((0 1) (4 1) (11 1)))
         (:farkas ((0 1) (4 1) (11 1)))
         (:farkas ((0 1) (4 1) (11 1)))
         (:farkas ((0 1) (4 2) (9 -1) (10 1) (13 1)))
         (:farkas ((0 1) (4 1) (12 1)))
         (:farkas ((0 1) (4 1) (11 1))))))))
