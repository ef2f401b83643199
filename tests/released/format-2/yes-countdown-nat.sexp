(:format 2
 :certificates
   ((:query "ticks(nat,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "ticks" 2))
     :digest "4e1637df1ba6f7e3e82644949e138188a45d6b43d340b1e287a521f410e70642"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ("value"
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:ticks(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 "fresh"))
               :answers ()
               :script ("unfold" 0)
               :atoms (())
               :domain ((:constraints ((:ge (((1 (:V (0 0)))) 0))) :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((2 1) (3 1))))
        ((:cases 2) (:farkas ((0 1) (7 1))) (:farkas ((5 1) (6 1) (7 1))))
        ((:farkas ((6 -1) (7 1))))
        ((:farkas ((1 1) (2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (8 -1) (9 1))))))))
