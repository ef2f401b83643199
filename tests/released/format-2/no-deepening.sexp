(:format 2
 :certificates
   ((:query "p(var)"
     :edition 2
     :closed_world #false
     :covers (("user" "link" 2) ("user" "p" 1) ("user" "reach" 3))
     :digest "22d5e46e35f5d2da46c91b9c1d97905228d8a5b429b711decbee515efdba8b0e"
     :proof
       (:no
          (:witness "p(_0)"
           :script ((:run 24) (:arrive 0) (:arrive 1) "skip")
           :sets
             ((:goal "%3A('$library',up_from_(_0,_1))"
               :parameters ("integer" "variable")
               :conditions ((:ge (((1 0)) -1)))
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[_0]" :parameters ("integer") :conditions ((:ge (((-1 0) (1 2)) 0))))))
               :script ((:run 2) (:reach 0) (:run 3) (:arrive 0) (:reach 0)))
              (:goal "%3A(user,reach(_0,d,_1))"
               :parameters ("apart" "integer")
               :conditions ((:ge (((1 1)) 0)))
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[]" :parameters () :conditions ())
                     (:answer #null :parameters () :conditions ())))
               :script
                 ((:run 1)
                  "pass"
                  (:reach 0)
                  (:run 2)
                  "split"
                  (:run 1)
                  (:reach 1)
                  (:run 2)
                  "pass"
                  (:run 1)
                  (:arrive 1)
                  (:reach 0)
                  (:run 1)
                  "pass"
                  (:run 1)
                  (:arrive 1)
                  (:reach 0)
                  (:run 1)
                  "pass"
                  (:run 1)
                  (:arrive 1)
                  (:reach 0)
                  (:reach 1))))))
     :refutations
       (((:farkas ((0 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))))))
