(:format 2
 :certificates
   ((:query "size(f,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "size" 2))
     :digest "bc2ace40b190566f1e2c9048d19f51de49d6dafd382e110472a1cfa64d9729e6"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :still #true
           :measures
             ("value"
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((0 1 1) (1 2 1))))))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 3 1)))))))
           :versions
             ((:goal "user:size(_0,_1)"
               :first #false
               :calls ((0 "still") (1 "fresh") (1 "apart"))
               :answers ((() (1 (:is "integer"))))
               :script
                 ("unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1
                  "unfold"
                  "unfold"
                  2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':maplist(:(user,size),_0,_1)"
               :first #false
               :calls ((0 (:rigid 3)) (0 "still") (1 "fresh") (1 "apart"))
               :answers ((() (1 "integer_based")))
               :script
                 ("unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1
                  "unfold"
                  "unfold"
                  2
                  1
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0) (0)))))
              (:goal "'$library':summed_(_0,0,_1)"
               :first #false
               :calls ((0 "integer_based") (1 "fresh") (1 "apart"))
               :answers ((() (1 (:is "integer"))))
               :script (3)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':summed_(_0,_1,_2)"
               :first #false
               :calls ((0 "integer_based") (1 (:is "integer")) (2 "fresh") (2 "apart"))
               :answers ((() (2 (:is "integer"))))
               :script (3)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1)))
                   :function (((1 (:V (0 2)))) 0))))
              (:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1))
                      (:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1))
                      (:ge (((1 (:V (0 3))) (-1 (:U (0 3)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 5) (:farkas ((4 1) (11 1))) (:farkas ((5 1) (11 1))) (:farkas ((6 1) (11 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:cases 5)
         (:farkas ((0 1) (7 1) (14 1)))
         (:farkas ((1 1) (8 1) (14 1)))
         (:farkas ((2 1) (9 1) (14 1))))
        ((:farkas ((1 1) (6 1) (7 1))))
        ((:farkas ((1 1) (3 1))))
        ((:farkas ((1 1) (18 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1) (7 1) (8 1))))
        ((:farkas ((0 1) (2 1) (4 1))))
        ((:farkas ((0 1) (2 1) (19 1))))))))
