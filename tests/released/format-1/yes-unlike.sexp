(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 1))
     :digest "f500534bc1c44f080b7acaff8c8119bd887f8411e19bbca49d63890217ed7134"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (0 (:is "atomic"))))
               :script ("unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 "ground") (0 (:unlike "nil")))
               :answers ()
               :script ()
               :atoms ()
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
