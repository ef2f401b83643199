(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "f0d799e9260f3c373bd5281c9903ec2b77f713c61a33719bd368d7604a6a7ede"
     :proof
       (:no
          (:witness "p(a)"
           :script ((:run 1) (:arrive 0) "skip")
           :sets
             ((:goal "%3A(user,p(a))"
               :parameters ()
               :conditions ()
               :answers #true
               :script ((:run 5) (:arrive 0) "skip")))))
     :refutations ())))
