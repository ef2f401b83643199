(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "8cecbe6502d58dc13600eedac9b6574e11f4cc88b0d79a39f7128290612bd733"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':between(_0,_1,_2)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 "fresh"))
               :answers ((() (2 (:is "integer"))))
               :script ("unfold" "unfold" "unfold" "unfold" "unfold" "unfold" 2 "unfold")
               :atoms (())
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "'$library':up_to_(_0,_1,_2)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")) (2 "fresh"))
               :answers ((() (2 (:is "integer"))))
               :script (2)
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0))) (1 (:V (1 0)))) -1))) :edges ((0 1)))
                  (:constraints ((:ge (((1 (:V (0 0))) (-1 (:V (1 0)))) 0))) :edges (())))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((-1 (:V (0 0))) (1 (:U (0 0)))) -1))
                      (:ge (((-1 (:V (0 0))) (1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((-1 (:V (0 0))) (1 (:V (1 0)))) -1)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 3)
         (:farkas ((3 1) (4 1)))
         (:farkas ((1 1) (3 1) (4 1)))
         (:farkas ((1 1) (4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((2 1) (5 1) (6 1))))
        ((:cases 3)
         (:farkas ((2 1) (8 1) (9 1)))
         (:farkas ((2 1) (6 1) (8 1) (9 1)))
         (:farkas ((5 1) (6 1) (9 1)))
         (:farkas ((5 1) (9 1)))
         (:farkas ((5 -1) (9 1))))))))
