(:format 2
 :certificates
   ((:query "leaves(g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "leaves" 2))
     :digest "079c5283fe1752ba1c78883a7363b471b250b2a0b388b5a765157f1b7a32500d"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ("value"
              (:norm
                 (:constant 1
                  :per_argument 1
                  :weights ((1 1))
                  :rules
                    ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((0 1 1) (1 1 1)))
                     (:symbol "nil" :constant 0 :weights ())))))
           :versions
             ((:goal "user:leaves(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 (:is "integer"))))
               :script ("unfold" 1 1 "unfold" "unfold" "unfold" "unfold" 0)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "user:leaves(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "fresh"))
               :answers ((() (1 (:is "integer"))))
               :script ("unfold" 1 1 "unfold" "unfold" "unfold" "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 1)))) 0))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1) (4 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
