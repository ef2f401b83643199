(:format 2
 :certificates
   ((:query "goal: p(z)"
     :edition 2
     :closed_world #false
     :covers (("user" "below" 2) ("user" "p" 1))
     :digest "519bb671c94daac43c19501214ab5ccef94eee3cc9400e505b007fab505b01f1"
     :proof
       (:no
          (:witness "p(z)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ((:tower ("n(_0)" "z")))
               :conditions ()
               :answers #false
               :script ((:run 3) (:arrive 1) (:arrive 0)))
              (:goal "%3A(user,below(_0,_1))"
               :parameters ((:tower ("n(_0)" "z")) (:tower ("n(_0)" "z")))
               :conditions ((:ge (((-1 0) (1 1)) 0)) (:ge (((1 0) (-1 1)) 0)))
               :answers #false
               :lemma (:scope "first" :outcomes ((:answer #null :parameters () :conditions ())))
               :script
                 ((:run 1)
                  "split"
                  (:run 2)
                  "split"
                  (:run 1)
                  (:arrive 1)
                  (:reach 0)
                  "absurd"
                  "split"
                  "absurd"
                  (:run 3)
                  (:reach 0))))))
     :refutations
       (((:cases 1) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:cases 6) (:farkas ((2 1) (6 1))) (:farkas ((3 1) (6 1))))
        ((:farkas ((2 1) (4 1) (5 1))))
        ((:farkas ((3 1) (4 1) (5 1))))))))
