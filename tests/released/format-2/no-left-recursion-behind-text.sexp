(:format 2
 :certificates
   ((:query "read_value(g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "lookup" 3) ("user" "primary" 3) ("user" "read_value" 2) ("user" "value" 3))
     :digest "eb3068ab824bd7a587d0fcfbdcf478e2de31359067319a1180f8e7dc3de13830"
     :proof
       (:no
          (:witness "read_value(a,_0)"
           :script ((:run 145) (:arrive 0))
           :sets
             ((:goal "%3A(user,lookup(_0,[a],_1))"
               :parameters ("variable" "variable")
               :conditions ()
               :answers #false
               :script ((:run 52) (:arrive 0))))))
     :refutations ())))
