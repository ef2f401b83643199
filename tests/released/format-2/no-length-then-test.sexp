(:format 2
 :certificates
   ((:query "short_row(f,int)"
     :edition 2
     :closed_world #false
     :covers (("user" "short_row" 2))
     :digest "7fdaa44fade069edf4eab32047369620912e9af01ddbd61e431c534473a8a197"
     :proof
       (:no
          (:witness "short_row(_0,0)"
           :script ((:run 7) (:arrive 0) "split" (:run 1) "skip" (:run 1))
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
               :script ((:run 13) (:reach 0) (:run 3) (:arrive 0) (:reach 0))))))
     :refutations
       (((:farkas ((0 1))))
        ((:cases 1) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:cases 4) (:farkas ((2 1) (4 1))) (:farkas ((3 1) (4 1))))))))
