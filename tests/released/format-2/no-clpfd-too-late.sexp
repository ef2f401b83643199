(:format 2
 :certificates
   ((:query "seats(f,int)"
     :edition 2
     :closed_world #false
     :covers (("user" "seats" 2))
     :digest "444d57508f67bfddf5394fe4c44c4d9d49a270e785a9ce87cc67d973c4051231"
     :proof
       (:no
          (:witness "seats(_0,0)"
           :script
             ((:run 6) (:arrive 0) (:run 20) "split" "split" (:run 1) "skip" (:run 1) (:run 1))
           :sets
             ((:goal "%3A(user,seats(_0,_1))"
               :parameters ("variable" "output")
               :conditions ()
               :answers #true
               :script ((:run 5) (:arrive 0) (:run 17) "skip")))))
     :refutations ())))
