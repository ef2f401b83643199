(:format 1
 :certificates
   ((:query "p(f,f)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "acf75ca1ecc30ea3a4c90a3200b856e05f4a239b8d5c8c31ad8b3eeabfbeafb5"
     :proof
       (:no
          (:witness "p(_0,_1)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0,_1))"
               :parameters ("variable" "any")
               :conditions ()
               :answers #false
               :script ((:run 2) (:arrive 0))))))
     :refutations ())))
