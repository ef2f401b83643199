(:format 2
 :certificates
   ((:query "owner(f,f)"
     :edition 2
     :closed_world #false
     :hypotheses ("owner(unqualified,_)")
     :covers (("user" "owner" 2))
     :digest "8d2ac9115f0c34f4a5acc44684892f94b0ff0e2c76eaab9851824666055c2458"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:owner(_0,_1)"
               :first #false
               :calls ((0 (:goal ((:functor ("owner" 2)) 0))))
               :answers ((() (1 "ground")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
