(:format 1
 :certificates
   ((:query "p(int,int)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "8650b29d1f8a9375dc15838c2714aaa69db29cde43f61df1d69621059465e39a"
     :proof
       (:no
          (:witness "p(1,-2)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(1,-2))"
               :parameters ()
               :conditions ()
               :answers #false
               :script ((:run 4) (:arrive 0))))))
     :refutations ())))
