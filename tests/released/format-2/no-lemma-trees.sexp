(:format 2
 :certificates
   ((:query "goal: p(e)"
     :edition 2
     :closed_world #false
     :covers (("user" "mirror" 2) ("user" "p" 1))
     :digest "7754a059b2196bec65173c5c55cc3b6459922e0b0f889199fbd1bc60fb3cb3aa"
     :proof
       (:no
          (:witness "p(e)"
           :unrestricted #true
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ((:tree ("t(_0,_1)" "e" ("subtree" "subtree"))))
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 1) (:arrive 0)))
              (:goal "%3A(user,mirror(_0,_1))"
               :parameters ((:tree ("t(_0,_1)" "e" ("subtree" "subtree"))) "variable")
               :conditions ()
               :answers #true
               :lemma
                 (:scope "first"
                  :outcomes
                    ((:answer "[_0]"
                      :parameters ((:tree ("t(_0,_1)" "e" ("subtree" "subtree"))))
                      :conditions ((:ge (((-1 0) (1 2)) 0)) (:ge (((1 0) (-1 2)) 0))))))
               :script
                 ((:run 1) "split" (:run 3) (:arrive 1) (:arrive 1) (:reach 0) (:run 1) (:reach 0))))))
     :refutations
       (((:cases 10) (:farkas ((5 1) (8 1) (10 1))) (:farkas ((6 1) (9 1) (10 1))))
        ((:cases 2) (:farkas ((1 1) (2 1))) (:farkas ((0 1) (2 1))))))))
