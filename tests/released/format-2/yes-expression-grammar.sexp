(:format 2
 :certificates
   ((:query "conj(f,list,f)"
     :edition 2
     :closed_world #false
     :covers
       (("user" "conj" 3)
        ("user" "formula" 3)
        ("user" "literal" 3)
        ("user" "more_and" 4)
        ("user" "more_or" 4))
     :digest "d5e7492f248abe4fd6834b4bbb2ff8ccca8f76d9d4d24787c5e79405876210b9"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:conj(_0,_1,_2)"
               :first #false
               :calls ((1 (:rigid 0)))
               :answers
                 ((() (0 (:rigid 0)))
                  (() (2 (:rigid 0)))
                  (((1 "ground")) (0 "ground"))
                  (((1 "ground")) (2 "ground"))
                  (((0 "ground") (2 "ground")) (1 "ground")))
               :script (1 3)
               :atoms (((:eq (((1 (:V (0 0)))) 0)) (:ge (((1 (:V (1 0))) (-1 (:V (2 0)))) -1))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:literal(_0,_1,_2)"
               :first #false
               :calls ((1 (:rigid 0)))
               :answers
                 ((() (0 (:rigid 0)))
                  (() (2 (:rigid 0)))
                  (((1 "ground")) (0 "ground"))
                  (((1 "ground")) (2 "ground"))
                  (((0 "ground") (2 "ground")) (1 "ground")))
               :script (1 2 2 2 2)
               :atoms (((:eq (((1 (:V (0 0)))) 0)) (:ge (((1 (:V (1 0))) (-1 (:V (2 0)))) -1))))
               :domain ((:constraints () :edges ((0) (0) (0) (0) (0)))))
              (:goal "user:formula(_0,_1,_2)"
               :first #false
               :calls ((1 (:rigid 0)))
               :answers
                 ((() (0 (:rigid 0)))
                  (() (2 (:rigid 0)))
                  (((1 "ground")) (0 "ground"))
                  (((1 "ground")) (2 "ground"))
                  (((0 "ground") (2 "ground")) (1 "ground")))
               :script (0 4)
               :atoms (((:eq (((1 (:V (0 0)))) 0)) (:ge (((1 (:V (1 0))) (-1 (:V (2 0)))) -1))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:more_and(_0,_1,_2,_3)"
               :first #false
               :calls ((0 (:rigid 0)) (2 (:rigid 0)))
               :answers
                 ((() (1 (:rigid 0)))
                  (() (3 (:rigid 0)))
                  (((1 "ground")) (0 "ground"))
                  (((2 "ground")) (3 "ground"))
                  (((0 "ground") (2 "ground")) (1 "ground"))
                  (((1 "ground") (3 "ground")) (2 "ground")))
               :script (1 3)
               :atoms
                 (((:ge (((1 (:V (0 0))) (-1 (:V (1 0)))) 0))
                   (:ge (((1 (:V (2 0))) (-1 (:V (3 0)))) 0))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:more_or(_0,_1,_2,_3)"
               :first #false
               :calls ((0 (:rigid 0)) (2 (:rigid 0)))
               :answers
                 ((() (1 (:rigid 0)))
                  (() (3 (:rigid 0)))
                  (((1 "ground")) (0 "ground"))
                  (((2 "ground")) (3 "ground"))
                  (((0 "ground") (2 "ground")) (1 "ground"))
                  (((1 "ground") (3 "ground")) (2 "ground")))
               :script (0 4 0 4 0 4)
               :atoms
                 (((:ge (((1 (:V (0 0))) (-1 (:V (1 0)))) 0))
                   (:ge (((1 (:V (2 0))) (-1 (:V (3 0)))) 0))))
               :domain ((:constraints () :edges ((0) (0) (0) (0) (0) (0))))))
           :anchors
             ((:cell (4 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (2 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)
                  (:target (1 0)
                   :mapping ((:ge (((1 (:V (2 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)
                  (:target (2 0)
                   :mapping ((:ge (((1 (:V (2 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)
                  (:target (3 0)
                   :mapping
                     ((:ge (((1 (:V (2 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function #null)
                  (:target (4 0)
                   :mapping
                     ((:ge (((1 (:V (2 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) 0))))
              (:cell (1 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)
                  (:target (1 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))
                  (:target (2 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)
                  (:target (3 0)
                   :mapping
                     ((:ge (((1 (:V (1 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (2 0)))) -1)))
                   :function #null)))
              (:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:ge (((1 (:V (2 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) 0)))))))
     :refutations
       (((:cases 3) (:farkas ((4 1))) (:farkas ((0 -1) (2 1) (4 1))) (:farkas ((1 1) (3 1) (4 1))))
        ((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 4) (:farkas ((4 1))) (:farkas ((4 1))) (:farkas ((3 1) (4 1))))
        ((:cases 5) (:farkas ((5 1))) (:farkas ((5 1))) (:farkas ((3 1) (4 1) (5 1))))
        ((:cases 8)
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((3 1) (4 1) (6 1) (7 1) (9 1) (10 1))))
        ((:cases 3) (:farkas ((4 1))) (:farkas ((0 -1) (2 1) (4 1))) (:farkas ((1 1) (3 1) (4 1))))
        ((:cases 4) (:farkas ((3 1) (5 1))) (:farkas ((2 1) (4 1) (5 1))))
        ((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 4) (:farkas ((3 1) (5 1))) (:farkas ((2 1) (4 1) (5 1))))
        ((:cases 4) (:farkas ((3 1) (5 1))) (:farkas ((2 1) (4 1) (5 1))))
        ((:cases 4) (:farkas ((3 1) (5 1))) (:farkas ((2 1) (4 1) (5 1))))
        ((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 3) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 3) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 3) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 2) (:farkas ((0 1) (1 -1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (4 1) (5 1) (6 1))))
        ((:farkas ((0 1) (2 1) (4 1) (5 1) (7 1) (8 1) (9 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 2) (:farkas ((0 1) (1 -1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:cases 3) (:farkas ((1 1) (2 1) (4 1) (5 1))) (:farkas ((1 1) (2 1) (4 1) (5 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:cases 3) (:farkas ((1 1) (2 1) (4 1) (5 1))) (:farkas ((1 1) (2 1) (4 1) (5 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:cases 3) (:farkas ((1 1) (2 1) (4 1) (5 1))) (:farkas ((1 1) (2 1) (4 1) (5 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:cases 3) (:farkas ((1 1) (2 1) (4 1) (5 1))) (:farkas ((1 1) (2 1) (4 1) (5 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (3 1) (4 1) (5 1))))
        ((:farkas ((1 1) (3 1) (4 1) (6 1) (7 1) (8 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 2) (:farkas ((0 1) (1 -1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (4 1) (5 1) (6 1))))
        ((:farkas ((0 1) (2 1) (4 1) (5 1) (7 1) (8 1) (9 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:cases 3) (:farkas ((1 1) (2 1) (4 1) (5 1))) (:farkas ((1 1) (2 1) (4 1) (5 1))))
        ((:cases 3) (:farkas ((3 1))) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((1 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 3)
         (:farkas ((0 1) (6 1)))
         (:farkas ((2 1) (3 1) (5 1) (6 1)))
         (:farkas ((2 1) (3 1) (5 1) (6 1))))))))
