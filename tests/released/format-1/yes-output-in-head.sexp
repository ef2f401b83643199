(:format 1
 :certificates
   ((:query "down(int,var)"
     :closed_world #false
     :covers (("user" "down" 2))
     :digest "de22d23face309abf218c94836e8ff546805564bce251afe6d4a2579d764e454"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:down(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 "fresh"))
               :answers ((() (1 "integer_based")))
               :script ("unfold" 0)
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
