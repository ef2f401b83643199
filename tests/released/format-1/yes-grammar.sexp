(:format 1
 :certificates
   ((:query "parse(g,f)"
     :closed_world #false
     :covers (("calc" "leaf" 3) ("calc" "parse" 2) ("calc" "product" 3) ("calc" "sum" 3))
     :digest "e90126b6f1dd55554b753c98096261be4a0b5df7b5349a6ea47890f99f30728f"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "calc:parse(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':phrase(:(calc,sum(_0)),_1)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "calc:sum(_0,_1,_2)"
               :first #false
               :calls ((1 "ground") (2 "ground"))
               :answers ((() (0 "ground")))
               :script (3 "unfold" 5)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "calc:product(_0,_1,_2)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")) (() (2 "ground")))
               :script (4 "unfold" 3)
               :atoms
                 (((:ge (((-4 (:V (0 0))) (3 (:V (1 0))) (-3 (:V (2 0)))) -2))
                   (:ge (((1 (:V (0 0)))) -1))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "calc:leaf(_0,_1,_2)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")) (() (2 "ground")))
               :script (5)
               :atoms
                 (((:ge (((-4 (:V (0 0))) (3 (:V (1 0))) (-3 (:V (2 0)))) -2))
                   (:ge (((1 (:V (0 0)))) -1))))
               :domain ((:constraints () :edges ((0)))))
              (:goal "calc:sum(_0,_1,_2)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")) (() (2 "ground")))
               :script (3 "unfold" 5)
               :atoms
                 (((:ge (((-4 (:V (0 0))) (3 (:V (1 0))) (-3 (:V (2 0)))) -2))
                   (:ge (((1 (:V (0 0)))) -1))))
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))
                  (:target (4 0)
                   :mapping ((:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function #null)
                  (:target (4 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)
                  (:target (5 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function #null)))
              (:cell (5 0)
               :pairs
                 ((:target (5 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0)))))))
     :refutations
       (((:cases 6) (:farkas ((0 1) (2 3) (3 1) (6 3) (7 1))) (:farkas ((1 1) (4 1) (7 1))))
        ((:cases 4) (:farkas ((0 1) (2 4) (3 3) (4 1))) (:farkas ((1 1) (2 -1) (4 1))))
        ((:cases 5) (:farkas ((2 -1) (4 1))) (:farkas ((4 1))))
        ((:cases 4) (:farkas ((1 1) (3 3) (4 1))) (:farkas ((2 1) (4 1))))
        ((:cases 6) (:farkas ((0 1) (2 3) (3 1) (6 3) (7 1))) (:farkas ((1 1) (4 1) (7 1))))
        ((:cases 4) (:farkas ((0 1) (2 4) (3 3) (4 1))) (:farkas ((1 1) (2 -1) (4 1))))
        ((:cases 1) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (1 4) (2 3) (3 3))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 3) (1 1) (2 4) (3 3) (4 3))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 3) (1 1) (2 4) (3 3) (4 3))))
        ((:farkas ((0 1) (1 4) (2 3) (3 3))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 3) (1 1) (2 4) (3 3) (4 3))))))))
