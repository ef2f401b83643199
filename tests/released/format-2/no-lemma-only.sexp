(:format 2
 :certificates
   ((:query "goal: p(z)"
     :edition 2
     :closed_world #false
     :covers (("user" "p" 1) ("user" "twice" 2))
     :digest "3f4872a4dac5fb2fd0f4e0618fabf77af2761c5be875a2a1b6503225e1499772"
     :proof
       (:no
          (:witness "p(z)"
           :script ((:run 1) (:arrive 0) "skip")
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ("apart")
               :conditions ()
               :answers #true
               :script ((:run 3) "skip" (:run 1) "skip" (:run 2) (:arrive 0) "skip")))))
     :refutations ())))
