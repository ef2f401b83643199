(:format 2
 :certificates
   ((:query "route(g,g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "road" 2) ("user" "route" 3) ("user" "walk" 4))
     :digest "266aef6653f97aaf1f3d6eb376311f940f3e164c84a20fc75f9c58b2123bee5d"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ((:lacks 0)
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:route(_0,_1,_2)"
               :first #false
               :calls ((0 "given") (1 "given"))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:walk(_0,_1,_2,_3)"
               :first #false
               :calls ((0 "given") (1 "given") (2 "ground"))
               :answers ()
               :script (2 "unfold" 3 "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "user:road(_0,_1)"
               :first #false
               :calls ((0 "given") (1 "fresh"))
               :answers ((() (1 "given")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ())))
              (:goal "'$library':member(_0,_1)"
               :first #false
               :calls ((0 "given") (1 "ground"))
               :answers ()
               :script (3)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0))
                      (:eq (((1 (:V (1 1))) (-1 (:U (1 1)))) 0))
                      (:eq (((1 (:V (1 2))) (-1 (:U (1 2)))) 0))
                      (:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) 0))))
              (:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:eq (((1 (:V (0 1))) (-1 (:U (0 1)))) 0))
                      (:eq (((1 (:V (0 2))) (-1 (:U (0 2)))) 0))
                      (:ge (((1 (:V (1 1))) (-1 (:U (1 1)))) -1))
                      (:ge (((1 (:V (1 2))) (-1 (:U (1 2)))) -1)))
                   :function (((1 (:V (1 1)))) 0)))))))
     :refutations
       (((:cases 3)
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((2 1) (4 1)))
         (:farkas ((3 1) (4 1))))
        ((:farkas ((3 1) (5 1))))
        ((:farkas ((3 1) (5 1))))
        ((:cases 3)
         (:farkas ((0 1) (9 1)))
         (:farkas ((0 -1) (9 1)))
         (:farkas ((1 1) (9 1)))
         (:farkas ((1 -1) (9 1)))
         (:farkas ((2 1) (9 1)))
         (:farkas ((2 -1) (9 1)))
         (:farkas ((3 1) (7 1) (9 1)))
         (:farkas ((4 1) (8 1) (9 1))))
        ((:cases 3)
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((2 1)))
         (:farkas ((1 1) (2 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((3 1) (4 1))))
        ((:cases 3)
         (:farkas ((0 1) (6 1)))
         (:farkas ((0 -1) (6 1)))
         (:farkas ((1 1) (6 1)))
         (:farkas ((1 -1) (6 1)))
         (:farkas ((2 1) (6 1)))
         (:farkas ((2 -1) (6 1)))
         (:farkas ((3 1) (5 1) (6 1))))))))
