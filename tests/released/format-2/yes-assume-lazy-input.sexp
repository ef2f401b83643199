(:format 2
 :certificates
   ((:query "p(g)"
     :edition 2
     :closed_world #false
     :hypotheses ("harmless(lazy_input)")
     :covers (("user" "p" 1) ("user" "rest" 2))
     :digest "8b017b8633a54a0627520cf490a05b666aeff4d625a4c764565eb0e723ed3c27"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:rest(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))))))
