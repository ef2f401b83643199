(:format 1
 :certificates
   ((:query "p(f,g)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "5884179546efe6bc876cbb2894600d2c101680dbbefd05fc28947daee6ab81e2"
     :proof
       (:no
          (:witness "p(_0,0)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0,_1))"
               :parameters ("variable" "apart")
               :conditions ()
               :answers #false
               :script ((:run 3) (:arrive 0))))))
     :refutations ())))
