(:format 2
 :certificates
   ((:query "drain(g)"
     :edition 2
     :closed_world #false
     :covers (("user" "drain" 1) ("user" "empty" 1) ("user" "show" 1))
     :digest "eb9c0c170ea5a9a1dc06541d1a82b2f2722228355f39a0f5192486788bade6d9"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures
             ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 1 1)))))))
           :versions
             ((:goal "user:drain(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script ("unfold" "unfold" "unfold" "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:show([_0|_1])"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ()
               :script ("unfold" "unfold" 2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:show(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script ("unfold" "unfold" 2)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (2 1))) (:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (4 1))) (:farkas ((1 1) (3 1) (4 1))))))))
