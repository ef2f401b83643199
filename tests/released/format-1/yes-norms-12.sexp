(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "all" 1) ("user" "p" 1))
     :digest "d77564ee90bf3e2032db3dd49ff19ae5bc08aa705a11956ea36c07396fecd382"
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
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':(=..(_0,_1))"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script ("unfold" "unfold")
               :atoms (((:eq (((-1 (:V (0 0))) (1 (:V (1 1)))) -1)) (:ge (((1 (:V (1 0)))) -2))))
               :domain ((:constraints () :edges ())))
              (:goal "user:all(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (0 2)
               :atoms
                 (((:ge (((-1 (:V (0 0))) (2 (:V (0 1)))) 0))
                   (:ge (((1 (:V (0 0))) (-1 (:V (0 1)))) 0))))
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((2 (:V (0 1))) (-2 (:U (0 0)))) -2)) (:ge (((2 (:V (0 1)))) 0)))
                   :function #null)
                  (:target (2 0)
                   :mapping
                     ((:ge (((2 (:V (0 1))) (-2 (:U (0 1)))) -1)) (:ge (((2 (:V (0 1)))) 0)))
                   :function (((2 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 5)
         (:farkas ((4 -1) (6 -1) (7 1)))
         (:farkas ((2 -1) (4 1) (6 1) (7 1)))
         (:farkas ((7 1))))
        ((:cases 2) (:farkas ((2 1))) (:farkas ((2 1))))
        ((:cases 3) (:farkas ((2 1) (4 1))) (:farkas ((3 1) (4 1))))
        ((:cases 2) (:farkas ((1 2) (2 1))) (:farkas ((1 2) (2 1))))
        ((:cases 2) (:farkas ((1 2) (2 1))) (:farkas ((1 2) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 -2) (4 1))) (:farkas ((0 1) (4 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:split (((-1 3) (1 134217731)) 0))
         (:farkas ((0 1) (4 2)))
         (:cases 2)
         (:farkas ((3 2) (4 2) (5 1)))
         (:farkas ((3 2) (4 2) (5 1))))
        ((:split (((-1 3) (1 134217731)) 0))
         (:farkas ((0 1) (4 2)))
         (:cases 2)
         (:farkas ((3 2) (4 2) (5 1)))
         (:farkas ((3 2) (4 2) (5 1))))))))
