(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "df735465cee44ce7f1f1d8f9bf9dc199b2f5866425728da30c0322e167985c32"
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
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((-1 (:V (0 0)))) 98)) (:ge (((1 (:V (0 0)))) -1)))
                   :edges ((1 2)))
                  (:constraints ((:ge (((1 (:V (0 0)))) -99))) :edges (())))))
           :anchors
             ((:cell (0 1)
               :pairs
                 ((:target (0 1)
                   :mapping ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1)))
                   :function (((-1 (:V (0 0)))) 98)))))))
     :refutations
       (((:cases 2) (:farkas ((1 1) (2 1))) (:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 4) (:farkas ((5 1) (6 1))) (:farkas ((1 2) (4 1) (6 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((1 1) (6 1) (7 1))))
        ((:farkas ((2 1) (4 1) (5 1))))
        ((:farkas ((4 1) (5 1))))
        ((:farkas ((3 1) (4 1) (9 1) (10 1))))))))
