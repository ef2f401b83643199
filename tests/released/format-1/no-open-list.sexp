(:format 1
 :certificates
   ((:query "len(f,int)"
     :closed_world #false
     :covers (("user" "len" 2))
     :digest "d25f09294f3be16d084cb6d558b2178c7f86bdae817c768b26ac6337e63b068c"
     :proof
       (:no
          (:witness "len(_0,0)"
           :script ((:run 6) (:arrive 0) "split" "split" (:run 1) "skip" (:run 1) (:run 1))
           :sets
             ((:goal "%3A(user,len(_0,_1))"
               :parameters ("variable" "output")
               :conditions ()
               :answers #true
               :script ((:run 5) (:arrive 0) (:run 1) "skip")))))
     :refutations ())))
