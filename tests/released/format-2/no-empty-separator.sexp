(:format 2
 :certificates
   ((:query "fields(g,g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "fields" 3))
     :digest "5fbc73a08c89a79c76f06befdca1a3fe0d4593a2fc5e176e82185de067139975"
     :proof
       (:no
          (:witness "fields(a,'',_0)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,fields(a,'',_0))"
               :parameters ("variable")
               :conditions ()
               :answers #false
               :script ((:run 537) (:arrive 0))))))
     :refutations ())))
