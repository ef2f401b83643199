(:format 2
 :certificates
   ((:query "right_angle(f,f,f,int)"
     :edition 2
     :closed_world #false
     :covers (("user" "counter" 1) ("user" "right_angle" 4) ("user" "share" 3) ("user" "sides" 4))
     :digest "bb07430830082d4021a562e46978eb7b0425563469ea2852adbb81d97a0f9c1a"
     :proof
       (:no
          (:witness "right_angle(_0,_1,_2,0)"
           :script ((:run 5) (:arrive 0) (:arrive 1) "split" (:run 1) (:run 2))
           :sets
             ((:goal "%3A(user,counter(_0))"
               :parameters ("variable")
               :conditions ()
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[_0]" :parameters ("integer") :conditions ((:ge (((1 1)) 0))))))
               :script ((:run 2) (:reach 0) (:run 2) (:arrive 0) (:run 1) (:reach 0)))
              (:goal "%3A(user,share(_0,_1,_2))"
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
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 1) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 6)
         (:farkas ((2 1) (6 1)))
         (:farkas ((3 1) (6 1)))
         (:farkas ((4 1) (6 1)))
         (:farkas ((5 1) (6 1))))))))
