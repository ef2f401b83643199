(:format 2
 :certificates
   ((:query "measure(int,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "measure" 2) ("user" "tip" 2) ("user" "try" 4))
     :digest "81d7aaac80732eef768de161474fce21b41466d4fe19c9f29af1e5d61daacd2a"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ("value"
              (:lacks 35)
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:measure(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:try(/(_0,_1),_2,_3,_4)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 (:is "integer")) (3 "given"))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  2
                  "unfold"
                  "unfold"
                  2
                  "unfold"
                  "unfold"
                  2
                  "unfold"
                  "unfold"
                  2
                  "unfold"
                  "unfold"
                  2
                  "unfold"
                  "unfold"
                  2
                  "unfold"
                  3
                  3
                  3
                  3
                  3
                  3)
               :atoms (())
               :domain
                 ((:constraints
                     ((:eq (((1 (:V (0 0)))) 0))
                      (:eq (((1 (:V (1 0)))) 0))
                      (:eq (((1 (:V (3 2)))) -1)))
                   :edges ((0) (0) (0) (0) (0) (0) (0) (0) (0) (0) (0) (0)))))
              (:goal "'$library':member(/(_0,_1),_2)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 "given"))
               :answers ((() (0 "given")) (() (1 "given")))
               :script (2)
               :atoms (())
               :domain
                 ((:constraints
                     ((:ge (((-2 (:V (0 0))) (-5 (:V (1 0)))) 10))
                      (:ge (((1 (:V (0 0)))) 0))
                      (:ge (((1 (:V (1 0)))) 0))
                      (:ge (((-1 (:V (2 2)))) 1)))
                   :edges ((0)))))
              (:goal "user:try(/(_0,_1),_2,_3,_4)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 (:is "integer")) (3 "ground"))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  4
                  "unfold"
                  "unfold"
                  4
                  "unfold"
                  "unfold"
                  4
                  "unfold"
                  "unfold"
                  4
                  "unfold"
                  "unfold"
                  4
                  "unfold"
                  "unfold"
                  4
                  "unfold"
                  3
                  3
                  3
                  3
                  3
                  3)
               :atoms (())
               :domain
                 ((:constraints
                     ((:ge (((-2 (:V (0 0))) (-5 (:V (1 0))) (10 (:V (3 2)))) -10))
                      (:ge (((-1 (:V (0 0)))) 5))
                      (:ge (((1 (:V (0 0)))) 0))
                      (:ge (((-1 (:V (1 0)))) 2))
                      (:ge (((1 (:V (1 0)))) 0))
                      (:ge (((1 (:V (3 2)))) -2)))
                   :edges ((0) (0) (0) (0) (0) (0) (0) (0) (0) (0) (0) (0)))))
              (:goal "'$library':member(/(_0,_1),_2)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 "ground"))
               :answers ((((2 "given")) (0 "given")) (((2 "given")) (1 "given")))
               :script (4)
               :atoms (())
               :domain
                 ((:constraints
                     ((:ge (((-1 (:V (0 0)))) 5))
                      (:ge (((1 (:V (0 0)))) 0))
                      (:ge (((-1 (:V (1 0)))) 2))
                      (:ge (((1 (:V (1 0)))) 0)))
                   :edges ((0))))))
           :anchors
             ((:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:eq (((1 (:V (2 0))) (-1 (:U (2 0)))) 0))
                      (:ge (((1 (:V (3 1))) (-1 (:U (3 1)))) -1)))
                   :function (((1 (:V (3 1)))) 0))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0))
                      (:ge (((1 (:V (2 2))) (-1 (:U (2 2)))) -1)))
                   :function (((1 (:V (2 2)))) 0))))
              (:cell (4 0)
               :pairs
                 ((:target (4 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0))
                      (:ge (((1 (:V (2 2))) (-1 (:U (2 2)))) -1)))
                   :function (((1 (:V (2 2)))) 0)))))))
     :refutations
       (((:cases 2)
         (:farkas ((1 1)))
         (:farkas ((1 1)))
         (:farkas ((1 1)))
         (:farkas ((1 1)))
         (:farkas ((1 1)))
         (:farkas ((1 1))))
        ((:cases 4)
         (:farkas ((1 -5) (6 1)))
         (:farkas ((6 1)))
         (:farkas ((1 1) (6 1)))
         (:farkas ((2 -1) (6 1))))
        ((:cases 4)
         (:farkas ((0 -2) (6 1)))
         (:farkas ((0 1) (6 1)))
         (:farkas ((6 1)))
         (:farkas ((2 -1) (6 1))))
        ((:cases 4)
         (:farkas ((1 -5) (6 1)))
         (:farkas ((6 1)))
         (:farkas ((1 1) (6 1)))
         (:farkas ((2 -1) (6 1))))
        ((:cases 4)
         (:farkas ((0 -2) (6 1)))
         (:farkas ((0 1) (6 1)))
         (:farkas ((6 1)))
         (:farkas ((2 -1) (6 1))))
        ((:cases 4) (:farkas ((0 -1) (7 -1) (8 1) (14 1))) (:farkas ((0 -1) (1 -1) (13 1))))
        ((:cases 4) (:farkas ((1 -1) (7 -1) (8 1) (14 1))) (:farkas ((0 -1) (1 -1) (13 1))))
        ((:cases 6)
         (:farkas ((1 -5) (2 10) (7 1)))
         (:farkas ((7 1)))
         (:farkas ((7 1)))
         (:farkas ((1 -1) (7 1)))
         (:farkas ((1 1) (7 1)))
         (:farkas ((2 1) (7 1))))
        ((:cases 6)
         (:farkas ((0 -2) (2 10) (7 1)))
         (:farkas ((0 -1) (7 1)))
         (:farkas ((0 1) (7 1)))
         (:farkas ((7 1)))
         (:farkas ((7 1)))
         (:farkas ((2 1) (7 1))))
        ((:cases 6)
         (:farkas ((1 -5) (2 10) (7 1)))
         (:farkas ((7 1)))
         (:farkas ((7 1)))
         (:farkas ((1 -1) (7 1)))
         (:farkas ((1 1) (7 1)))
         (:farkas ((2 1) (7 1))))
        ((:cases 6)
         (:farkas ((0 -2) (2 10) (7 1)))
         (:farkas ((0 -1) (7 1)))
         (:farkas ((0 1) (7 1)))
         (:farkas ((7 1)))
         (:farkas ((7 1)))
         (:farkas ((2 1) (7 1))))
        ((:cases 4) (:farkas ((0 -1) (7 -1) (8 1) (15 1))) (:farkas ((0 -1) (1 -1) (14 1))))
        ((:cases 4) (:farkas ((1 -1) (7 -1) (8 1) (15 1))) (:farkas ((0 -1) (1 -1) (14 1))))
        ((:cases 5)
         (:farkas ((0 1) (10 1)))
         (:farkas ((1 1) (10 1)))
         (:farkas ((2 1) (10 1)))
         (:farkas ((3 1) (9 1) (10 1))))
        ((:cases 4)
         (:farkas ((9 1)))
         (:farkas ((9 1)))
         (:farkas ((3 1) (9 1)))
         (:farkas ((4 1) (9 1))))
        ((:cases 4)
         (:farkas ((1 1) (9 1)))
         (:farkas ((2 1) (9 1)))
         (:farkas ((9 1)))
         (:farkas ((9 1))))
        ((:cases 4)
         (:farkas ((9 1)))
         (:farkas ((9 1)))
         (:farkas ((3 1) (9 1)))
         (:farkas ((4 1) (9 1))))
        ((:cases 4)
         (:farkas ((1 1) (9 1)))
         (:farkas ((2 1) (9 1)))
         (:farkas ((9 1)))
         (:farkas ((9 1))))
        ((:cases 4)
         (:cases 12)
         (:farkas ((10 1) (13 -1) (17 -1) (18 1)))
         (:farkas ((10 -1) (13 1) (17 1) (18 1)))
         (:farkas ((10 -1) (15 -1) (16 1) (17 1) (18 1)))
         (:farkas ((4 1) (11 1) (15 1) (18 1)))
         (:cases 12)
         (:farkas ((1 1) (11 1) (13 -1) (18 1)))
         (:farkas ((10 -1) (13 1) (16 1) (17 1) (18 1)))
         (:farkas ((10 -1) (15 -1) (17 1) (18 1)))
         (:farkas ((10 1) (15 1) (17 -1) (18 1))))
        ((:cases 12)
         (:cases 4)
         (:farkas ((10 -1) (13 -1) (16 1) (17 1) (18 1)))
         (:farkas ((10 -1) (13 -1) (16 1) (18 1)))
         (:farkas ((2 1) (11 1) (13 1) (16 1)))
         (:farkas ((3 1) (11 1) (15 -1) (16 1)))
         (:cases 4)
         (:farkas ((10 -1) (15 1) (16 1) (18 1)))
         (:farkas ((10 -1) (15 1) (16 1) (17 1) (18 1))))
        ((:cases 6)
         (:farkas ((0 1) (2 2) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((3 1) (10 1)))
         (:farkas ((4 1) (10 1)))
         (:farkas ((5 1) (10 1))))
        ((:cases 6)
         (:farkas ((1 2) (5 10) (10 1)))
         (:farkas ((1 1) (10 1)))
         (:farkas ((2 1) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((5 1) (10 1))))
        ((:cases 6)
         (:farkas ((0 1) (2 2) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((3 1) (10 1)))
         (:farkas ((4 1) (10 1)))
         (:farkas ((5 1) (10 1))))
        ((:cases 6)
         (:farkas ((1 2) (5 10) (10 1)))
         (:farkas ((1 1) (10 1)))
         (:farkas ((2 1) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((5 1) (10 1))))
        ((:cases 4)
         (:cases 14)
         (:farkas ((5 10) (10 -3) (13 -2) (15 -5) (17 5) (18 3) (19 1)))
         (:farkas ((10 1) (13 -1) (18 -1) (19 1)))
         (:farkas ((10 -1) (13 1) (18 1) (19 1)))
         (:farkas ((10 -1) (15 -1) (17 1) (18 1) (19 1)))
         (:farkas ((4 1) (11 1) (15 1) (19 1)))
         (:farkas ((5 1) (19 1)))
         (:cases 14)
         (:farkas ((0 1) (4 3) (10 -3) (13 -2) (15 -5) (18 3) (19 1)))
         (:farkas ((1 1) (11 1) (13 -1) (19 1)))
         (:farkas ((10 -1) (13 1) (17 1) (18 1) (19 1)))
         (:farkas ((10 -1) (15 -1) (18 1) (19 1)))
         (:farkas ((10 1) (15 1) (18 -1) (19 1)))
         (:farkas ((5 1) (19 1))))
        ((:cases 14)
         (:farkas ((0 1) (11 3) (13 -2) (15 -5) (17 1)))
         (:cases 4)
         (:farkas ((10 -1) (13 -1) (17 1) (18 1) (19 1)))
         (:farkas ((10 -1) (13 -1) (17 1) (19 1)))
         (:farkas ((2 1) (11 1) (13 1) (17 1)))
         (:farkas ((3 1) (11 1) (15 -1) (17 1)))
         (:cases 4)
         (:farkas ((10 -1) (15 1) (17 1) (19 1)))
         (:farkas ((10 -1) (15 1) (17 1) (18 1) (19 1)))
         (:farkas ((5 1) (17 1))))
        ((:cases 5)
         (:farkas ((0 1) (10 1)))
         (:farkas ((1 1) (10 1)))
         (:farkas ((2 1) (10 1)))
         (:farkas ((3 1) (10 1))))
        ((:cases 5)
         (:farkas ((14 1)))
         (:farkas ((14 1)))
         (:farkas ((14 1)))
         (:farkas ((14 1)))
         (:farkas ((13 1) (14 1))))
        ((:farkas ((10 1) (11 1))))
        ((:farkas ((10 1) (11 1))))
        ((:farkas ((3 1) (10 1) (20 1))))
        ((:cases 5)
         (:farkas ((14 1)))
         (:farkas ((14 1)))
         (:farkas ((14 1)))
         (:farkas ((14 1)))
         (:farkas ((13 1) (14 1))))
        ((:farkas ((10 1) (11 1))))
        ((:farkas ((10 1) (11 1))))
        ((:cases 5)
         (:farkas ((8 1) (21 1)))
         (:farkas ((8 -1) (21 1)))
         (:farkas ((9 1) (21 1)))
         (:farkas ((9 -1) (21 1)))
         (:farkas ((10 1) (20 1) (21 1))))
        ((:cases 5)
         (:cases 6)
         (:farkas ((17 1)))
         (:farkas ((17 1)))
         (:farkas ((16 1) (17 1)))
         (:farkas ((3 1) (16 1)))
         (:farkas ((4 1) (16 1))))
        ((:cases 5)
         (:cases 6)
         (:farkas ((17 1)))
         (:farkas ((17 1)))
         (:farkas ((16 1) (17 1)))
         (:farkas ((1 1) (16 1)))
         (:farkas ((2 1) (16 1))))
        ((:cases 5)
         (:cases 6)
         (:farkas ((17 1)))
         (:farkas ((17 1)))
         (:farkas ((16 1) (17 1)))
         (:farkas ((3 1) (16 1)))
         (:farkas ((4 1) (16 1))))
        ((:cases 5)
         (:cases 6)
         (:farkas ((17 1)))
         (:farkas ((17 1)))
         (:farkas ((16 1) (17 1)))
         (:farkas ((1 1) (16 1)))
         (:farkas ((2 1) (16 1))))
        ((:cases 13)
         (:cases 14)
         (:farkas ((24 1)))
         (:farkas ((24 1)))
         (:farkas ((23 1) (24 1)))
         (:farkas ((1 1) (17 1) (19 -1) (23 1)))
         (:farkas ((8 1) (23 1)))
         (:farkas ((9 1) (23 1)))
         (:farkas ((4 1) (17 1) (21 1) (23 1))))
        ((:cases 13)
         (:cases 14)
         (:farkas ((24 1)))
         (:farkas ((24 1)))
         (:farkas ((23 1) (24 1)))
         (:farkas ((7 1) (23 1)))
         (:farkas ((2 1) (17 1) (19 1) (23 1)))
         (:farkas ((3 1) (17 1) (21 -1) (23 1)))
         (:farkas ((10 1) (23 1))))
        ((:farkas ((13 1) (14 1))))
        ((:farkas ((13 1) (14 1))))
        ((:cases 6)
         (:farkas ((12 1) (24 1)))
         (:farkas ((12 -1) (24 1)))
         (:farkas ((13 1) (23 1) (24 1))))
        ((:cases 6)
         (:farkas ((12 1) (24 1)))
         (:farkas ((12 -1) (24 1)))
         (:farkas ((13 1) (23 1) (24 1))))
        ((:cases 6)
         (:farkas ((12 1) (24 1)))
         (:farkas ((12 -1) (24 1)))
         (:farkas ((13 1) (23 1) (24 1))))
        ((:cases 6)
         (:farkas ((12 1) (24 1)))
         (:farkas ((12 -1) (24 1)))
         (:farkas ((13 1) (23 1) (24 1))))
        ((:cases 14)
         (:farkas ((12 1) (31 1)))
         (:farkas ((12 -1) (31 1)))
         (:farkas ((13 1) (30 1) (31 1))))
        ((:cases 14)
         (:farkas ((12 1) (31 1)))
         (:farkas ((12 -1) (31 1)))
         (:farkas ((13 1) (30 1) (31 1))))))))
