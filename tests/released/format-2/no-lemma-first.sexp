(:format 2
 :certificates
   ((:query "p(g)"
     :edition 2
     :closed_world #false
     :covers (("user" "even" 1) ("user" "p" 1) ("user" "twice" 2))
     :digest "7e61b9dd371ef0dfe17c3d46b9e9a031db0c4fb7d0be71a191f0019691bbb377"
     :proof
       (:no
          (:witness "p(z)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ((:tower ("n(_0)" "z")))
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 1) (:arrive 2) "absurd" (:arrive 0)))
              (:goal "%3A(user,twice(_0,_1))"
               :parameters ((:tower ("n(_0)" "z")) "variable")
               :conditions ()
               :answers #true
               :lemma
                 (:scope "first"
                  :outcomes
                    ((:answer "[_0]"
                      :parameters ((:tower ("n(_0)" "z")))
                      :conditions ((:ge (((-2 0) (1 2)) 0)) (:ge (((2 0) (-1 2)) 0))))))
               :script ((:run 1) "split" (:run 3) (:arrive 1) (:reach 0) (:run 1) (:reach 0)))
              (:goal "%3A(user,even(_0))"
               :parameters ((:tower ("n(_0)" "z")))
               :conditions ()
               :answers #true
               :lemma
                 (:scope "first"
                  :outcomes
                    ((:answer #null
                      :parameters ()
                      :conditions ((:ge (((1 0)) -1)) (:multiple ((((1 0)) 1) 2))))
                     (:answer "[]" :parameters () :conditions ((:multiple ((((1 0)) 0) 2))))))
               :script
                 ((:run 1)
                  "split"
                  (:run 2)
                  "split"
                  (:run 1)
                  (:arrive 2)
                  (:reach 0)
                  (:reach 1)
                  (:run 1)
                  (:reach 0)
                  (:run 1)
                  (:reach 1))))))
     :refutations
       (((:split (((1 0) (-1 4)) -1)) (:farkas ((3 1) (4 1) (8 2))) (:farkas ((2 1) (7 1) (8 2))))
        ((:cases 5) (:farkas ((3 1) (5 1))) (:farkas ((4 1) (5 1))))
        ((:cases 2) (:farkas ((1 2) (2 1))) (:farkas ((0 2) (2 1))))
        ((:split (((1 4)) 1))
         (:farkas ((5 1) (8 1) (9 2)))
         (:split (((1 2) (-1 4)) -1))
         (:cases 9)
         (:farkas ((7 1) (9 2) (11 1)))
         (:farkas ((6 1) (10 2) (11 1)))
         (:farkas ((3 1) (8 1) (10 2))))
        ((:split (((1 2) (-1 4)) -1)) (:farkas ((5 1) (8 1) (9 2))) (:farkas ((3 1) (7 1) (9 2))))
        ((:split (((1 2)) 0))
         (:farkas ((1 1) (4 1) (5 2)))
         (:cases 5)
         (:farkas ((1 1) (6 1)))
         (:farkas ((2 1) (5 2) (6 1))))
        ((:split (((1 2)) -1)) (:farkas ((0 1) (3 1) (5 2))) (:farkas ((1 1) (4 1) (5 2))))))))
