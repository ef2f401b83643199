(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "bf553ed6254e734fadd72b990e04427da0c0cc99f0281564b4f2dad294c3b7c2"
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
                 ((:constraints ((:ge (((-1 (:V (0 0)))) "99999999999999999999999")))
                   :edges ((0 1)))
                  (:constraints ((:ge (((1 (:V (0 0)))) "-100000000000000000000000"))) :edges (())))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1)))
                   :function (((-1 (:V (0 0)))) "99999999999999999999999")))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (5 1) (6 1))))))))
