(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "ec9baa00382b1ceececb21fc4d1da6e9f1de610d807a91ecbc86d48c85ada8e0"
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
         (:farkas ((2 1) (4 1) (5 1)))
         (:farkas ((2 1) (4 1) (5 1)))
         (:farkas ((2 1) (4 1) (5 1)))
         (:farkas ((0 1) (5 1)))
         (:farkas ((3 1) (4 1))))
        ((:cases 2)
         (:farkas ((3 -1) (4 1) (7 1)))
         (:farkas ((0 1) (7 1)))
         (:farkas ((0 1) (6 1)))
         (:farkas ((0 1) (5 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 2)
         (:farkas ((2 1) (5 -1) (6 1) (8 1)))
         (:farkas ((2 1) (5 -1) (6 1) (8 1)))
         (:farkas ((1 1) (8 1)))
         (:farkas ((1 1) (7 1))))))))
