(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "app" 3) ("user" "p" 1))
     :digest "239ad2cc6cde6e3debf6b95a5dee294dd27ef12f88482a4b2010705221b26ef5"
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
              (:goal "user:app(_0,_1,_2)"
               :first #false
               :calls ((2 "ground"))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script (1)
               :atoms (((:eq (((-1 (:V (0 0))) (-1 (:V (1 0))) (1 (:V (2 0)))) 0))))
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) 0))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 4) (:farkas ((2 1) (3 1))) (:farkas ((2 -1) (3 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1) (3 1))))))))
