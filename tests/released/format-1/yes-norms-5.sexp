(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "8c05390f19812d5909ff765a8dc439d78ed72f5aa7f4c433edfb0ecbbca9bfb0"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1 2)
               :atoms ()
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:p(b)"
               :first #false
               :calls ()
               :answers ()
               :script (2)
               :atoms ()
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:p(c)"
               :first #false
               :calls ()
               :answers ()
               :script ()
               :atoms ()
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
