(:format 2
 :certificates
   ((:query "p(g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "app" 3) ("user" "p" 2))
     :digest "f1cc9721243db4ea44604c09b26d724df25b39f37d061c8fadf75e6fd82298bf"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1 3)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:app(_0,_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:app(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ((() (2 "ground")))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:app(_0,_1,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (4)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:app(_0,_1,_2)"
               :first #false
               :calls ((0 "ground"))
               :answers ((((1 "ground")) (2 "ground")) (((2 "ground")) (1 "ground")))
               :script (4)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (4 0)
               :pairs
                 ((:target (4 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
