(:format 2
 :certificates
   ((:query "p(g)"
     :edition 2
     :closed_world #false
     :covers (("user" "drain" 1) ("user" "p" 1))
     :digest "a57878e854d0a749e33c6466aace3b98edf692bbd0665d731b55ace0b42c6cab"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())) "input")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script ("unfold" "unfold" "unfold" "skip" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:drain(_0)"
               :first #false
               :calls ((0 "source"))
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
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 3) (:farkas ((2 1))) (:farkas ((2 1))) (:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 3) (:farkas ((2 -1) (4 1))) (:farkas ((0 -1) (4 1))) (:farkas ((1 1) (3 1) (4 1))))))))
