(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 2))
     :digest "592dbf03136e5c8bedde7e9bebd7d4e3c25228fce999a3c89b0a0e653639e4bb"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1 0)
               :atoms ()
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:q(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script (1)
               :atoms (((:eq (((-1 (:V (0 0))) (1 (:V (1 0)))) 0))))
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 4) (:farkas ((2 1) (3 1))) (:farkas ((2 -1) (3 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (3 1))))
        ((:farkas ((0 1) (1 -1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 -1) (3 1))))))))
