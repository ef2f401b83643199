(:format 2
 :certificates
   ((:query "p(f(nat,var))"
     :edition 2
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "e51ad7b2605e0a952fc55df53a72edc013fdeed34cf00ea09c48a2dc39c1e17d"
     :proof
       (:no
          (:witness "p(f(0,_0))"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(f(0,_0)))"
               :parameters ("variable")
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 0))))))
     :refutations ())))
