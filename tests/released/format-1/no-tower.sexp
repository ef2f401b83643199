(:format 1
 :certificates
   ((:query "p(g,g)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "bbd0b80a1c45e6db0e7c8a844e34528e426e31eb95b321a341ad0d4892d6d459"
     :proof
       (:no
          (:witness "p(z,z)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0,_1))"
               :parameters ((:tower ("w(_0)" "z")) (:tower ("w(_0)" "z")))
               :conditions ()
               :answers #false
               :script ((:run 1) "split" (:run 3) (:arrive 0) (:run 1) (:arrive 0))))))
     :refutations ())))
