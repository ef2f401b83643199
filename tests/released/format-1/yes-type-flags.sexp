(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 1) ("user" "r" 1))
     :digest "736134f781387f3f2ebe74364b145e93b3f4041d98b7c2fb37011c8d656e7c8c"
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
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 "ground") (0 (:is "compound")))
               :answers ()
               :script ()
               :atoms ()
               :domain ((:constraints () :edges ())))
              (:goal "user:r(_0)"
               :first #false
               :calls ((0 (:is "atom")))
               :answers ()
               :script ()
               :atoms ()
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
