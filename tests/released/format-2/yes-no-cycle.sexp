(:format 2
 :certificates
   ((:query "p(g,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "app" 3) ("user" "p" 2))
     :digest "984274f074484bb1f80a5a7ec8ac060b1b029871430515d7d577bce44f32da28"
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
               :script ("unfold" "unfold" 1 "unfold" "unfold" 3 4)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "'$library':some_(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script (1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':placed_(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ((() (2 "ground")))
               :script ("unfold" 2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':summed_(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ((() (2 "ground")))
               :script (3)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:app(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ()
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
              (:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (4 0)
               :pairs
                 ((:target (4 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 3) (:farkas ((0 1) (2 1))) (:farkas ((0 1) (1 -1) (2 1))) (:farkas ((1 -1) (2 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:cases 3)
         (:farkas ((0 1) (3 1) (5 1)))
         (:farkas ((0 1) (3 1) (4 -1) (5 1)))
         (:farkas ((4 -1) (5 1))))
        ((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))))))
