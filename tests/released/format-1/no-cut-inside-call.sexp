(:format 1
 :certificates
   ((:query "p"
     :closed_world #false
     :covers (("user" "p" 0))
     :digest "7b38966709c6ec33b5f5ce8a3461992054dc846a716d7519c212fba3d018070c"
     :proof
       (:no
          (:witness "p"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p)"
               :parameters ()
               :conditions ()
               :answers #false
               :script ((:run 7) (:arrive 0))))))
     :refutations ())))
