(:format 2
 :certificates
   ((:query "forget(f)"
     :edition 2
     :closed_world #false
     :hypotheses ("harmless(retract)")
     :covers (("user" "forget" 1))
     :digest "d1625cc21778522ad0d49889d6b97a95f4d7854f087319a5cd4332f365c36b58"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:forget(_0)"
               :first #false
               :calls ()
               :answers ()
               :script
                 ("unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip")
               :atoms (())
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
