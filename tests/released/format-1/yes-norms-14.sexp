(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 1))
     :digest "09ce49cbf87fe3e12d4988f2d23d2e9a90c8d9d6054deaf36c6465500f39cfcd"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1 2)
               :atoms ()
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':member(_0,_1)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")))
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (2)
               :atoms ()
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
