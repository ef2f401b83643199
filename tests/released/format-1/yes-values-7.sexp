(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "e4fc1413262b40ef17db85ef61cecdff41ccb54572dfc32cede7fcfed8062e8d"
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
                 ((:constraints ((:ge (((-1 (:V (0 0)))) -1))) :edges ((0 1)))
                  (:constraints ((:eq (((1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((1 2))))))
           :anchors
             ((:cell (0 2)
               :pairs
                 ((:target (0 2)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1)))
                   :function (((-1 (:V (0 0)))) -1)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (2 1))) (:farkas ((1 1) (2 1))))
        ((:cases 5)
         (:farkas ((2 1) (3 1)))
         (:cases 2)
         (:farkas ((0 1) (1 -2) (3 2) (4 1)))
         (:farkas ((0 1) (1 -2) (3 2) (6 1)))
         (:farkas ((0 1) (1 -2) (3 2) (5 1)))
         (:farkas ((0 1) (4 1))))
        ((:cases 1) (:farkas ((0 1) (2 1))) (:farkas ((0 -1) (2 1))))
        ((:cases 4)
         (:cases 2)
         (:farkas ((0 1) (1 2) (3 2) (5 1)))
         (:farkas ((0 1) (4 1)))
         (:farkas ((0 1) (1 2) (3 2) (4 1)))
         (:farkas ((0 1) (1 2) (3 2) (6 1)))
         (:farkas ((2 1) (3 1))))
        ((:cases 2)
         (:farkas ((0 2) (2 2) (3 2) (6 1)))
         (:farkas ((0 1) (2 2) (3 2) (5 1)))
         (:farkas ((0 1) (2 2) (3 2) (4 1)))
         (:farkas ((0 1) (4 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 2)
         (:farkas ((1 1) (2 2) (4 2) (5 2) (7 1)))
         (:farkas ((1 1) (2 2) (4 2) (5 2) (7 1)))
         (:farkas ((1 1) (2 2) (4 2) (5 2) (6 1)))
         (:farkas ((1 1) (6 1))))
        ((:cases 2)
         (:farkas ((0 1) (2 -2) (3 2) (4 1)))
         (:farkas ((0 1) (4 1)))
         (:farkas ((0 1) (2 -2) (3 2) (5 1)))
         (:farkas ((0 1) (2 -2) (3 2) (5 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 2)
         (:farkas ((1 1) (2 2) (4 -2) (5 2) (6 1)))
         (:farkas ((1 1) (6 1)))
         (:farkas ((1 1) (2 2) (4 -2) (5 2) (7 1)))
         (:farkas ((1 1) (2 2) (4 -2) (5 2) (7 1))))))))
