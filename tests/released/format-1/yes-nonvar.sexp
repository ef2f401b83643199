(:format 1
 :certificates
   ((:query "p(f)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 1))
     :digest "0b82646765a8ebadb7995376f6efeb05aea579911ca8513187c2080b4b5d77d7"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ()
               :answers ()
               :script (1)
               :atoms ()
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 (:is "nonvar")))
               :answers ()
               :script ("unfold" "unfold" "unfold")
               :atoms ()
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
