(:format 2
 :certificates
   ((:query "tour(g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "door" 2) ("user" "next_to" 2) ("user" "tour" 2))
     :digest "5df9efadbabec3f0839a52d4035ba51c8f2c395d1d294ac272a579d06423adbf"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :tables #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:tour(_0,_1)"
               :first #false
               :calls ((0 "given"))
               :answers ((() (1 "given")))
               :script (1 5)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:tour(_0,_1)"
               :first #false
               :tabled #true
               :calls ((0 "given") (1 "fresh"))
               :answers ((() (1 "given")))
               :script (1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:next_to(_0,_1)"
               :first #false
               :calls ((0 "given") (1 "fresh"))
               :answers ((() (1 "given")))
               :script ("unfold" 3 4)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:door(_0,_1)"
               :first #false
               :calls ((0 "given") (1 "fresh"))
               :answers ((() (1 "given")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ())))
              (:goal "user:door(_0,_1)"
               :first #false
               :calls ((0 "fresh") (1 "given"))
               :answers ((() (0 "given")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ())))
              (:goal "user:next_to(_0,_1)"
               :first #false
               :calls ((0 "given"))
               :answers ((() (1 "given")))
               :script ("unfold" 6 7)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:door(_0,_1)"
               :first #false
               :calls ((0 "given"))
               :answers ((() (1 "given")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ())))
              (:goal "user:door(_0,_1)"
               :first #false
               :calls ((1 "given"))
               :answers ((() (0 "given")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
