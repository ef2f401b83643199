(:format 2
 :certificates
   ((:query "p"
     :edition 2
     :closed_world #false
     :covers (("user" "p" 0))
     :digest "7fb7fedd041b940d1c6336156ed8e21832d7c2e5aa6f672244748baf8fa4b94c"
     :proof
       (:no
          (:witness "p"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p)"
               :parameters ()
               :conditions ()
               :answers #false
               :script ((:run 5) (:arrive 0))))))
     :refutations ())))
