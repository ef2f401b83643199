(:format 1
 :certificates
   ((:query "p(f)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "222b4da54ed9b8588abfcc237ac35b5adfc8374e03ad0311b4787f4fb9001a81"
     :proof
       (:no
          (:witness "p(_0)"
           :script ((:run 3) (:arrive 0) "skip")
           :sets
             ((:goal "%3A('$library',member(a,_0))"
               :parameters ("variable")
               :conditions ()
               :answers #true
               :script ((:run 5) (:arrive 0) "skip")))))
     :refutations ())))
