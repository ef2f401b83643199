(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "2c5944d70b368186abc6149f57b707e7c8d2055760da8f6c7f5d2cb804975df2"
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
              (:goal "user:p([])"
               :first #false
               :calls ()
               :answers ()
               :script (2)
               :atoms ()
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:p(1)"
               :first #false
               :calls ()
               :answers ()
               :script ()
               :atoms ()
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
