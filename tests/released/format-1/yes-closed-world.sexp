(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #true
     :covers (("user" "missing" 1) ("user" "p" 1))
     :digest "83be892992431650abe5df4c0d9558380e58e2ca03dce1dde59ca313ebb294ce"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script ()
               :atoms ()
               :domain ((:constraints () :edges ()))))
           :anchors ()))
     :refutations ())))
