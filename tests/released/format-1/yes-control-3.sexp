(:format 1
 :certificates
   ((:query "p(f)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 0))
     :digest "ab1fb32213cc438b29af70bc54c406a82589beeaf4b564002e1349c6d2dadaab"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ()
               :answers ()
               :script ("unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:(q)"
               :first #true
               :calls ()
               :answers ()
               :script ("unfold")
               :atoms (())
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
