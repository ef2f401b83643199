(:format 2
 :certificates
   ((:query "walk(g)"
     :edition 2
     :closed_world #false
     :exported #true
     :covers (("user" "walk" 1))
     :digest "3a097470de827c13346964a113aab988b533d8dabd0930fcb68d3db7710d97dd"
     :proof
       (:no
          (:witness "walk([])"
           :script ((:run 1) (:arrive 0) "skip")
           :sets
             ((:goal "%3A(user,walk([]))"
               :parameters ()
               :conditions ()
               :answers #true
               :script ((:run 6) (:arrive 0) "skip")))))
     :refutations ())))
