(:format 2
 :certificates
   ((:query "p(var)"
     :edition 2
     :closed_world #false
     :covers (("user" "odd" 1) ("user" "p" 1))
     :digest "d06e87a056f8c64e64244ba2241ebea00f53c97aed1fa182f57c356218b9ad40"
     :proof
       (:no
          (:witness "p(_0)"
           :script ((:run 7) (:arrive 0) (:arrive 1) "split" (:run 1) (:run 1) "skip")
           :sets
             ((:goal "%3A('$library',counted_(_0,_1,_2))"
               :parameters ("variable" "integer" "variable")
               :conditions ((:ge (((1 1)) 0)))
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[_0,_1]"
                      :parameters ((:tree ("[_0|_1]" "[]" ("apart" "subtree"))) "integer")
                      :conditions ((:ge (((-1 1) (-1 3) (1 4)) 0)) (:ge (((1 1) (1 3) (-1 4)) 0))))))
               :script ((:run 13) (:reach 0) (:run 3) (:arrive 0) (:reach 0)))
              (:goal "%3A(user,odd(_0))"
               :parameters ((:tree ("[_0|_1]" "[]" ("apart" "subtree"))))
               :conditions ()
               :answers #true
               :lemma
                 (:scope "only"
                  :outcomes
                    ((:answer #null :parameters () :conditions ((:ge (((1 0)) -1))))
                     (:answer "[]" :parameters () :conditions ())))
               :script
                 ((:run 1)
                  "split"
                  (:run 8)
                  "pass"
                  (:run 2)
                  (:reach 0)
                  (:run 4)
                  (:arrive 1)
                  (:reach 0)
                  (:reach 1)
                  (:run 1)
                  (:reach 1)
                  (:run 2))))))
     :refutations
       (((:farkas ((0 1))))
        ((:cases 1) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 4) (:farkas ((2 1) (4 1))) (:farkas ((3 1) (4 1))))
        ((:farkas ((1 1) (3 1))))
        ((:farkas ((1 1) (4 1))))))))
