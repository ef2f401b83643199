(:format 2
 :certificates
   ((:query "walk(f)"
     :edition 2
     :closed_world #false
     :covers (("user" "each" 1) ("user" "walk" 1))
     :digest "89bc1ad0fb84afab340664c70fa4a8fb6dacf7cc422ec61f971abbc65bdf41b3"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :still #true
           :measures
             ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((0 0 1) (1 1 1))))))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:walk(_0)"
               :first #false
               :calls ((0 "still"))
               :answers ()
               :script
                 ("unfold" "unfold" "skip" "unfold" "unfold" "unfold" "unfold" "unfold" "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:each(_0)"
               :first #false
               :calls ((0 (:rigid 2)) (0 "still"))
               :answers ()
               :script (0 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((2 (:V (0 1))) (-2 (:U (0 0)))) -2)) (:ge (((2 (:V (0 1)))) 0)))
                   :function #null)
                  (:target (1 0)
                   :mapping
                     ((:ge (((2 (:V (0 1))) (-2 (:U (0 1)))) -1)) (:ge (((2 (:V (0 1)))) 0)))
                   :function (((2 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((1 2) (3 1))) (:farkas ((1 2) (3 1))))
        ((:cases 2) (:farkas ((1 2) (3 1))) (:farkas ((1 2) (3 1))))
        ((:cases 3) (:farkas ((0 1) (5 2) (6 1))) (:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:split (((-1 3) (1 201326595)) 0))
         (:farkas ((0 1) (5 2)))
         (:cases 2)
         (:farkas ((3 2) (5 2) (6 1)))
         (:farkas ((3 2) (5 2) (6 1))))
        ((:split (((-1 3) (1 201326595)) 0))
         (:farkas ((0 1) (5 2)))
         (:cases 2)
         (:farkas ((3 2) (5 2) (6 1)))
         (:farkas ((3 2) (5 2) (6 1))))))))
