(:format 2
 :certificates
   ((:query "drain(g)"
     :edition 2
     :closed_world #false
     :hypotheses ("finite(input)")
     :covers (("user" "drain" 1))
     :digest "f31aa669ebf815814bc3c60722418ddcf701274040df860e30c04bc17182d639"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())) "input")
           :versions
             ((:goal "user:drain(_0)"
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
                  "unfold"
                  0)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (3 1))) (:farkas ((0 -1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))))))
