(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "d" 3) ("user" "p" 1) ("user" "q" 1))
     :digest "9d042c12f48637c8bbb3f271a346ccdbdf51615b16e7ac84af21237eaea03e3d"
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
              (:goal "user:d(_0,_1,_2)"
               :first #false
               :calls ((0 "ground"))
               :answers ((((1 "ground")) (2 "ground")) (((2 "ground")) (1 "ground")))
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
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
