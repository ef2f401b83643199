(:format 1
 :certificates
   ((:query "size(g,f)"
     :closed_world #false
     :covers (("user" "size" 2) ("user" "sizes" 2))
     :digest "bbfa9908f76bb956eeaba03f722623d8f5975537f7d822202850465d2d97329f"
     :proof
       (:yes
          (:integers "unassumed"
           :measures
             ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((0 0 1) (1 1 1)))))))
           :versions
             ((:goal "user:size(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script ("skip" 1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':(=..(_0,_1))"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script ("unfold" "unfold")
               :atoms (((:eq (((-1 (:V (0 0))) (1 (:V (1 1)))) -1)) (:ge (((1 (:V (1 0)))) -2))))
               :domain ((:constraints () :edges ())))
              (:goal "user:sizes(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "fresh"))
               :answers ((() (1 "ground")))
               :script (3 2)
               :atoms
                 (((:ge (((-1 (:V (0 0))) (2 (:V (0 1)))) 0))
                   (:ge (((1 (:V (0 0))) (-1 (:V (0 1)))) 0))
                   (:eq (((1 (:V (1 0)))) 0))
                   (:eq (((1 (:V (1 1)))) 0))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:size(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "fresh"))
               :answers ((() (1 "ground")))
               :script ("unfold" 1 2)
               :atoms (((:eq (((1 (:V (1 0)))) 0)) (:eq (((1 (:V (1 1)))) 0))))
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((2 (:V (0 1))) (-2 (:U (0 1)))) -1)) (:ge (((2 (:V (0 1)))) -1)))
                   :function (((2 (:V (0 1)))) -1))
                  (:target (3 0)
                   :mapping
                     ((:ge (((2 (:V (0 1))) (-2 (:U (0 0)))) -2)) (:ge (((2 (:V (0 1)))) -1)))
                   :function #null))))))
     :refutations
       (((:cases 5)
         (:farkas ((4 -1) (6 -1) (7 1)))
         (:farkas ((2 -1) (4 1) (6 1) (7 1)))
         (:farkas ((7 1))))
        ((:cases 2)
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1))))
        ((:cases 5)
         (:farkas ((4 1) (10 1)))
         (:farkas ((5 1) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((8 -1) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((9 -1) (10 1))))
        ((:cases 2) (:farkas ((2 1))) (:farkas ((2 1))) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 4)
         (:farkas ((8 1)))
         (:farkas ((6 -1) (8 1)))
         (:farkas ((8 1)))
         (:farkas ((7 -1) (8 1))))
        ((:cases 2) (:farkas ((1 2) (2 1))) (:farkas ((1 2) (2 1))))
        ((:cases 3) (:farkas ((1 2) (4 1))) (:farkas ((1 2) (4 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:split (((-1 3) (1 134217731)) 0))
         (:farkas ((0 1) (4 2)))
         (:cases 2)
         (:farkas ((3 2) (4 2) (5 1)))
         (:farkas ((3 2) (4 2) (5 1))))
        ((:split (((-1 3) (1 134217731)) 0))
         (:farkas ((0 1) (6 2)))
         (:cases 3)
         (:farkas ((3 2) (6 2) (7 1)))
         (:farkas ((3 2) (6 2) (7 1))))
        ((:cases 2) (:farkas ((0 1) (2 -2) (4 1))) (:farkas ((0 1) (4 1))))))))
