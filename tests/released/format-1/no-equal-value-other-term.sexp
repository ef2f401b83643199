(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "d1dba2bb93c269fa47d8b3f6620381987541b62e1838f421ed93c60693e01888"
     :proof
       (:no
          (:witness "p(+(0,0))"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(+(0,0)))"
               :parameters ()
               :conditions ()
               :answers #false
               :script ((:run 5) (:arrive 0))))))
     :refutations ())))
