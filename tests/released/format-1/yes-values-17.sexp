(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "73072028a73d8f3c2917f0bfff6d35d329ba56251375c2f6467387abc09ab2fd"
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
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1))))))
           :anchors
             ((:cell (0 1)
               :pairs
                 ((:target (0 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((4 1) (5 1))))
        ((:farkas ((3 1) (4 -1) (5 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (5 1) (6 -1) (7 1))))))))
