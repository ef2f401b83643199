(:format 2
 :certificates
   ((:query "walk(g,int)"
     :edition 2
     :closed_world #false
     :covers (("user" "road" 2) ("user" "walk" 2))
     :digest "651d0a3b188b0452910f74d5ca55a87f6a78d9fe5bf901d158276d27dde55a2f"
     :proof
       (:no
          (:witness "walk(e,0)"
           :unrestricted #true
           :script ((:run 1) (:arrive 0) "skip")
           :sets
             ((:goal "%3A(user,walk(e,_0))"
               :parameters ("integer")
               :conditions ()
               :answers #true
               :script ((:run 12) (:arrive 0) "skip")))))
     :refutations ())))
