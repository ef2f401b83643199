(:format 1
 :certificates
   ((:query "p(int,int)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "8175e832790fffafb019dfb409cf2debe28759faad772d9426d99d9f3ee15c17"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")))
               :answers ()
               :script (0)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0)) (:ge (((-1 (:V (1 0)))) -1)))
                   :edges (()))
                  (:constraints ((:ge (((-1 (:V (0 0)))) 0)) (:ge (((1 (:V (1 0)))) 0)))
                   :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1)) (:ge (((-1 (:V (1 0)))) -1)))
                   :edges ((0 2)))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1)) (:ge (((1 (:V (1 0)))) 0)))
                   :edges ((2 3))))))
           :anchors
             ((:cell (0 3)
               :pairs
                 ((:target (0 3)
                   :mapping
                     ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1))
                      (:ge (((-1 (:V (1 0))) (1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))))
              (:cell (0 2)
               :pairs
                 ((:target (0 2)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:cases 2)
         (:cases 4)
         (:farkas ((0 1) (1 1)))
         (:cases 3)
         (:farkas ((0 1) (2 1)))
         (:farkas ((1 1) (2 1)))
         (:cases 1)
         (:cases 3)
         (:farkas ((1 1) (2 1)))
         (:farkas ((0 1) (2 1)))
         (:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 4)
         (:cases 5)
         (:farkas ((5 1) (6 1)))
         (:farkas ((1 1) (4 -1) (6 1)))
         (:farkas ((1 1) (4 -1) (5 1))))
        ((:cases 4)
         (:farkas ((0 1) (1 1) (3 1) (5 1)))
         (:cases 5)
         (:farkas ((0 1) (3 1) (4 -1) (5 1) (6 1)))
         (:farkas ((5 1) (6 1))))
        ((:cases 4)
         (:farkas ((1 1) (5 -1) (7 1)))
         (:farkas ((1 2) (2 1) (5 -1) (6 -1) (7 1)))
         (:farkas ((6 -1) (7 1))))
        ((:farkas ((0 1) (7 1))))
        ((:farkas ((4 1) (7 1))))
        ((:cases 4)
         (:farkas ((1 1) (4 1) (6 1) (10 -1) (12 1)))
         (:farkas ((1 2) (4 1) (6 2) (7 1) (10 -1) (11 -1) (12 1)))
         (:farkas ((6 1) (11 -1) (12 1))))
        ((:cases 4)
         (:farkas ((3 1) (5 1) (6 -1) (7 1)))
         (:farkas ((0 1) (5 1) (7 1)))
         (:farkas ((6 -1) (7 1))))
        ((:farkas ((3 1) (6 1) (7 1))))
        ((:farkas ((6 1) (7 1))))
        ((:cases 4)
         (:farkas ((4 1) (8 1) (10 1) (11 -1) (12 1)))
         (:farkas ((5 1) (8 1) (10 1) (11 -1) (12 1)))
         (:farkas ((6 1) (11 -1) (12 1))))))))
