(:format 1
 :certificates
   ((:query "p(int,int)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "926d765161a03664577cab486b0772426a3f5519dfa9550d8b2c713c4b7a89ad"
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
                 ((:constraints ((:ge (((-1 (:V (0 0))) (1 (:V (1 0)))) -1))) :edges ((0 1)))
                  (:constraints ((:ge (((1 (:V (0 0))) (-1 (:V (1 0)))) 0))) :edges (())))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1))
                      (:ge (((-1 (:V (0 0))) (1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((-1 (:V (0 0))) (1 (:V (1 0)))) -1)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 3)
         (:farkas ((3 1) (4 1)))
         (:farkas ((1 1) (3 1) (4 1)))
         (:farkas ((1 1) (4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((2 1) (5 1) (6 1))))
        ((:cases 3)
         (:farkas ((2 1) (8 1) (9 1)))
         (:farkas ((2 1) (6 1) (8 1) (9 1)))
         (:farkas ((5 1) (6 1) (9 1)))
         (:farkas ((5 1) (9 1)))
         (:farkas ((5 -1) (9 1))))))))
