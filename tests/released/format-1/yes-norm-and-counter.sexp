(:format 1
 :certificates
   ((:query "q(g,g,int)"
     :closed_world #false
     :covers (("user" "q" 3))
     :digest "8739d357cc82b21d6f6133a849816ea33c2d9b6d04cd356a64630bdb5ea8498b"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value" (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ())))
           :versions
             ((:goal "user:q(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground") (2 (:is "integer")))
               :answers
                 ((((0 "integer_based")) (1 "integer_based"))
                  (((1 "integer_based")) (0 "integer_based")))
               :script (0 1 0)
               :atoms (((:ge (((1 (:V (0 1))) (-1 (:V (1 1)))) -1))))
               :domain
                 ((:constraints ((:ge (((-1 (:V (2 0)))) 0))) :edges (() (0) (0)))
                  (:constraints ((:ge (((1 (:V (2 0)))) -1))) :edges ((0 1) () ()))))
              (:goal "user:q(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (2 (:is "integer")))
               :answers
                 ((() (1 "ground"))
                  (((0 "integer_based")) (1 "integer_based"))
                  (((1 "integer_based")) (0 "integer_based")))
               :script (0 1 1)
               :atoms (((:ge (((1 (:V (0 1))) (-1 (:V (1 1)))) -1))))
               :domain ((:constraints ((:ge (((-1 (:V (2 0)))) 0))) :edges (() (0) (0))))))
           :anchors
             ((:cell (0 1)
               :pairs
                 ((:target (0 1)
                   :mapping
                     ((:eq (((1 (:V (0 1))) (-1 (:U (0 1)))) 0))
                      (:ge (((1 (:V (0 1))) (-1 (:U (1 1)))) -1))
                      (:eq (((1 (:V (1 1))) (-1 (:U (1 1)))) 0))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) -1))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1))
                      (:eq (((1 (:V (1 1))) (-1 (:U (1 1)))) 0))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (0 1)))) 0))))
              (:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:farkas ((1 1) (2 1))))
        ((:farkas ((5 1))))
        ((:farkas ((9 1))))
        ((:farkas ((6 1) (7 1) (8 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (6 -1) (7 1))))
        ((:farkas ((0 1) (6 -1) (8 1))))
        ((:farkas ((9 1) (10 1))))
        ((:farkas ((0 1) (4 1))))
        ((:farkas ((0 1) (4 1))))
        ((:farkas ((5 1))))
        ((:farkas ((9 1))))
        ((:farkas ((6 1) (7 1) (8 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (6 -1) (7 1))))
        ((:farkas ((0 1) (6 -1) (8 1))))
        ((:cases 6) (:farkas ((4 1) (8 1))) (:farkas ((7 -1) (8 1))))
        ((:cases 7) (:farkas ((4 1) (8 1) (9 1))) (:farkas ((7 -1) (9 1))))
        ((:farkas ((2 1) (4 1))))
        ((:farkas ((2 1) (4 1))))
        ((:cases 6) (:farkas ((2 1) (7 1) (11 1))) (:farkas ((3 1) (10 -1) (11 1))))
        ((:cases 7) (:farkas ((2 1) (7 1) (11 1) (12 1))) (:farkas ((3 1) (10 -1) (12 1))))
        ((:cases 7)
         (:farkas ((4 1) (8 1) (9 1)))
         (:farkas ((9 1)))
         (:farkas ((9 1)))
         (:farkas ((7 -1) (9 1))))
        ((:farkas ((2 1) (5 1))))
        ((:farkas ((2 1) (5 1))))
        ((:cases 7)
         (:farkas ((2 1) (8 1) (12 1) (13 1)))
         (:farkas ((3 1) (13 1)))
         (:farkas ((3 -1) (13 1)))
         (:farkas ((4 1) (11 -1) (13 1))))
        ((:cases 7)
         (:farkas ((4 1) (6 1) (10 1)))
         (:farkas ((4 -1) (6 -1) (10 1)))
         (:farkas ((4 1) (6 1) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((9 -1) (10 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((5 1) (6 1))))
        ((:cases 7)
         (:farkas ((3 1) (15 1)))
         (:farkas ((2 -1) (9 -1) (11 -1) (15 1)))
         (:farkas ((3 1) (15 1)))
         (:farkas ((4 1) (15 1)))
         (:farkas ((4 -1) (15 1)))
         (:farkas ((5 1) (14 -1) (15 1))))))))
