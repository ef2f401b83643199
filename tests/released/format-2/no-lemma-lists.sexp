(:format 2
 :certificates
   ((:query "goal: p([])"
     :edition 2
     :closed_world #false
     :covers (("user" "cat" 3) ("user" "p" 1) ("user" "size" 2))
     :digest "b722850e522a76e86eb2b5c081cec75d98aca4ced8923094fc0a3f135ddf57e6"
     :proof
       (:no
          (:witness "p([])"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ((:tree ("[_0|_1]" "[]" ((:tower ("n(_0)" "z")) "subtree"))))
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 1) (:arrive 2) (:arrive 3) (:arrive 0)))
              (:goal "%3A(user,size(_0,_1))"
               :parameters ((:tree ("[_0|_1]" "[]" ((:tower ("n(_0)" "z")) "subtree"))) "variable")
               :conditions ()
               :answers #true
               :lemma
                 (:scope "first"
                  :outcomes
                    ((:answer "[_0]"
                      :parameters ((:tower ("n(_0)" "z")))
                      :conditions ((:ge (((-1 0) (1 2)) 0)) (:ge (((1 0) (-1 2)) 0))))))
               :script ((:run 1) "split" (:run 3) (:arrive 1) (:reach 0) (:run 1) (:reach 0)))
              (:goal "%3A(user,cat(_0,[_1],_2))"
               :parameters
                 ((:tree ("[_0|_1]" "[]" ((:tower ("n(_0)" "z")) "subtree")))
                  (:tower ("n(_0)" "z"))
                  "variable")
               :conditions ((:ge (((-1 0) (1 1)) 0)))
               :answers #true
               :lemma
                 (:scope "first"
                  :outcomes
                    ((:answer "[[_0|_1]]"
                      :parameters
                        ((:tower ("n(_0)" "z"))
                         (:tree ("[_0|_1]" "[]" ((:tower ("n(_0)" "z")) "subtree"))))
                      :conditions ((:ge (((-1 0) (1 4)) 0)) (:ge (((1 0) (-1 4)) 0))))))
               :script ((:run 1) "split" (:run 3) (:arrive 2) (:reach 0) (:run 1) (:reach 0)))
              (:goal "%3A(user,size(_0,_1))"
               :parameters
                 ((:tree ("[_0|_1]" "[]" ((:tower ("n(_0)" "z")) "subtree")))
                  (:tower ("n(_0)" "z")))
               :conditions ((:ge (((-1 0) (1 1)) 0)) (:ge (((1 0) (-1 1)) 0)))
               :answers #true
               :lemma (:scope "first" :outcomes ((:answer "[]" :parameters () :conditions ())))
               :script
                 ((:run 1)
                  "split"
                  (:run 2)
                  "split"
                  (:run 1)
                  (:arrive 3)
                  (:reach 0)
                  "absurd"
                  "split"
                  "absurd"
                  (:run 1)
                  (:reach 0))))))
     :refutations
       (((:farkas ((2 1) (4 1))))
        ((:cases 8) (:farkas ((2 1) (7 1) (8 1))) (:farkas ((3 1) (6 1) (8 1))))
        ((:cases 7) (:farkas ((5 1) (7 1))) (:farkas ((6 1) (7 1))))
        ((:cases 2) (:farkas ((1 1) (2 1))) (:farkas ((0 1) (2 1))))
        ((:farkas ((2 1) (6 1))))
        ((:cases 10) (:farkas ((8 1) (10 1))) (:farkas ((9 1) (10 1))))
        ((:cases 4) (:farkas ((3 1) (4 1))) (:farkas ((0 1) (4 1))))
        ((:cases 8) (:farkas ((2 1) (8 1))) (:farkas ((3 1) (8 1))))
        ((:farkas ((2 1) (4 1) (7 1))))
        ((:farkas ((3 1) (4 1) (5 1))))))))
