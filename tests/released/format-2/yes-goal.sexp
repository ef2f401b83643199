(:format 2
 :certificates
   ((:query "goal: app(A,B,[a,b]), app(B,A,C)"
     :edition 2
     :closed_world #false
     :covers (("user" "app" 3))
     :digest "aa377102610be833d117738532f3a3d60d164bc0fc68f81c9343b89c056bd84e"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:(','(app(_0,_1,[a,b]),app(_1,_0,_2)))"
               :first #false
               :calls ()
               :answers ((() (0 "ground")) (() (1 "ground")) (() (2 "ground")))
               :script (1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:app(_0,_1,_2)"
               :first #false
               :calls ((2 "ground"))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:app(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ((() (2 "ground")))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) 0))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))))))
