(:format 1
 :certificates
   ((:query "p(f)"
     :closed_world #false
     :covers (("user" "nat" 1) ("user" "p" 1))
     :digest "c8d898e470ea9eb0c8a968fc0bab66a1c57075394bc49a4fd8802c3c74a0f57f"
     :proof
       (:no
          (:witness "p(_0)"
           :script ((:run 5) (:arrive 0) (:run 1))
           :sets
             ((:goal "%3A(user,nat(_0))"
               :parameters ("variable")
               :conditions ()
               :answers #true
               :script ((:run 5) (:arrive 0) "skip")))))
     :refutations ())))
