(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 1))
     :digest "bf31824a4f33f6d68b40355295841d8bc9206a75d908f66c4ab2d4e00a6cefcf"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (1)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((1)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (0 1)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges ((0) ()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1) (0 1))))))
           :anchors
             ((:cell (1 1)
               :pairs
                 ((:target (0 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function #null)
                  (:target (1 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 -1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((2 -1) (3 1))))
        ((:farkas ((3 -1) (4 1))))
        ((:farkas ((2 1) (5 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (4 -1) (5 1))))
        ((:farkas ((2 1) (5 -1) (6 1))))))))
