(:format 2
 :certificates
   ((:query "roam(g)"
     :edition 2
     :closed_world #false
     :covers (("user" "roam" 1))
     :digest "30d1704d760dd00b338d2b60f8887c8db2d79a05b5fbb29ae880eebcc7fbac19"
     :proof
       (:no
          (:witness "roam(/(1,0))"
           :unrestricted #true
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,roam(/(1,0)))"
               :parameters ()
               :conditions ()
               :answers #false
               :script ((:run 3) (:arrive 0))))))
     :refutations ())))
