(:format 1
 :certificates
   ((:query "queens(int,f)"
     :closed_world #false
     :covers (("user" "place" 3) ("user" "queens" 2) ("user" "safe" 3))
     :digest "ac571ef86e92fee0b0f63c4f467a5982bb80fae4e82b7f1dac5fbd0b21264ee8"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value" (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ())))
           :versions
             ((:goal "user:queens(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ((() (1 "integer_based")))
               :script (1 3)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':numlist(_0,_1,_2)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 "fresh"))
               :answers ((() (2 "integer_based")))
               :script ("unfold" "unfold" "unfold" "unfold" "unfold" "unfold" 2)
               :atoms (())
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "'$library':range_(_0,_1,_2)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 "fresh"))
               :answers ((() (2 "integer_based")))
               :script ("unfold" 2 "unfold")
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0))) (1 (:V (1 0)))) -1))) :edges ((0 1)))
                  (:constraints ((:ge (((1 (:V (0 0))) (-1 (:V (1 0)))) 0))) :edges (()))))
              (:goal "user:place(_0,_1,_2)"
               :first #false
               :calls ((0 "integer_based") (1 "integer_based"))
               :answers ((() (2 "integer_based")))
               :script (4 5 3)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "'$library':select(_0,_1,_2)"
               :first #false
               :calls ((0 "fresh") (1 "integer_based") (2 "fresh"))
               :answers ((() (0 "integer_based")) (() (2 "integer_based")))
               :script (4)
               :atoms
                 (((:ge (((-1 (:V (0 1))) (1 (:V (1 1)))) -2))
                   (:eq (((1 (:V (0 1))) (-1 (:V (1 1))) (1 (:V (2 1)))) 2))))
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:safe(_0,_1,_2)"
               :first #false
               :calls ((0 "integer_based") (1 (:is "integer")) (2 "integer_based"))
               :answers ()
               :script (5)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1))
                      (:ge (((-1 (:V (0 0))) (1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((-1 (:V (0 0))) (1 (:V (1 0)))) -1))))
              (:cell (4 0)
               :pairs
                 ((:target (4 0)
                   :mapping ((:ge (((1 (:V (1 1))) (-1 (:U (1 1)))) -1)))
                   :function (((1 (:V (1 1)))) 0))))
              (:cell (5 0)
               :pairs
                 ((:target (5 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:eq (((1 (:V (0 1))) (-1 (:U (0 1)))) 0))
                      (:ge (((-1 (:V (1 0))) (1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (2 1))) (-1 (:U (2 1)))) -1)))
                   :function (((1 (:V (2 1)))) 0))))
              (:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:farkas ((3 1) (4 1))))
        ((:farkas ((6 1) (7 1))))
        ((:farkas ((0 1) (3 1))))
        ((:cases 2) (:farkas ((2 1))) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 3) (:farkas ((2 1) (4 1))) (:farkas ((3 1) (4 1))) (:farkas ((3 -1) (4 1))))
        ((:cases 6)
         (:farkas ((6 1) (7 1)))
         (:farkas ((1 1) (6 1) (7 1)))
         (:farkas ((1 1) (7 1)))
         (:farkas ((7 1)))
         (:farkas ((7 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((2 1) (5 1) (6 1))))
        ((:cases 6)
         (:farkas ((2 1) (11 1) (12 1)))
         (:farkas ((2 1) (6 1) (11 1) (12 1)))
         (:farkas ((5 1) (6 1) (12 1)))
         (:farkas ((5 1) (12 1)))
         (:farkas ((5 -1) (12 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:cases 7)
         (:farkas ((5 1)))
         (:farkas ((5 1)))
         (:farkas ((5 1)))
         (:farkas ((5 1)))
         (:farkas ((4 1) (5 1)))
         (:farkas ((2 1) (5 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((3 1) (4 1))))
        ((:cases 7)
         (:farkas ((0 1) (9 1)))
         (:farkas ((0 -1) (9 1)))
         (:farkas ((1 1) (9 1)))
         (:farkas ((1 -1) (9 1)))
         (:farkas ((2 1) (8 1) (9 1)))
         (:farkas ((3 1) (6 1) (9 1))))
        ((:farkas ((1 -1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 -1) (3 1))))))))
