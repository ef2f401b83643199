(:format 2
 :certificates
   ((:query "p(var)"
     :edition 2
     :closed_world #false
     :covers (("user" "p" 1) ("user" "split" 3))
     :digest "927a9d7303b866876bd18660fd7384015a9a5f13458e0b0e7008f83f094a9d67"
     :proof
       (:no
          (:witness "p(_0)"
           :script
             ((:run 24) (:arrive 0) (:arrive 1) "split" "split" (:run 1) "skip" (:run 1) (:run 1))
           :sets
             ((:goal "%3A('$library',up_from_(_0,_1))"
               :parameters ("integer" "variable")
               :conditions ((:ge (((1 0)) 0)))
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[_0]" :parameters ("integer") :conditions ((:ge (((-1 0) (1 2)) 0))))))
               :script ((:run 2) (:reach 0) (:run 3) (:arrive 0) (:reach 0)))
              (:goal "%3A(user,split(_0,_1,_2))"
               :parameters ("integer" "variable" "variable")
               :conditions ((:ge (((1 0)) 0)))
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer #null :parameters () :conditions ())
                     (:answer "[_0,_1]"
                      :parameters ("integer" "integer")
                      :conditions
                        ((:ge (((-1 0) (1 3) (1 4)) 0))
                         (:ge (((1 0) (-1 3) (-1 4)) 0))
                         (:ge (((1 0) (-1 3)) 0))
                         (:ge (((1 3)) 0))))))
               :script
                 ((:run 2)
                  (:reach 1)
                  (:run 2)
                  "split"
                  (:run 1)
                  (:reach 0)
                  (:run 2)
                  (:arrive 1)
                  (:reach 0)
                  (:run 1)
                  (:reach 1))))))
     :refutations
       (((:farkas ((0 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 1) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 6)
         (:farkas ((2 1) (6 1)))
         (:farkas ((3 1) (6 1)))
         (:farkas ((4 1) (6 1)))
         (:farkas ((5 1) (6 1))))))))
