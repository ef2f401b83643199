(:format 1
 :certificates
   ((:query "p(f,g)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "c5671cafbab6698da05d701e4a20e6b756c3e981778a5eb7956c67ef0fdca688"
     :proof
       (:no
          (:witness "p(_0,0)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0,_1))"
               :parameters ("variable" "apart")
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 0))))))
     :refutations ())))
