(:format 1
 :certificates
   ((:query "count(int)"
     :closed_world #false
     :covers (("user" "count" 1))
     :digest "2fd558168eabb46301d8ddbecd928cd930c091ef234fb6993c71700fe19578cf"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "%3A(user,count(_0))"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (0)
               :atoms (())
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
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((3 -1) (4 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (5 -1) (6 1))))))))
