(:format 2
 :certificates
   ((:query "both(f,g,f)"
     :edition 2
     :closed_world #false
     :hypotheses ("both(phrase(g,f) -> phrase(g,g),_,_)")
     :covers (("user" "both" 3))
     :digest "deaabb737357540f103a61dd6b8e3c2725b2b7673c84ab9df6c7bf26800e6bd8"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:both(_0,_1,_2)"
               :first #false
               :calls ((0 (:goal ((:functor ("both" 3)) 0))) (1 "ground"))
               :answers ((() (2 "ground")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
