(:format 1
 :certificates
   ((:query "p(f,f)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "45a3c5b76b5d24355ed5d949a9c425a0716ddf2bc13f07ce0b0734af01bbe576"
     :proof
       (:no
          (:witness "p(_0,_1)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0,_1))"
               :parameters ("variable" "apart")
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 0))))))
     :refutations ())))
