(:format 2
 :certificates
   ((:query "lineup(int,f,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "avoids" 2) ("user" "lineup" 3))
     :digest "a37d655cb5f60fba92393860fb681451ed09e024fbdfd58a27e89d7f05ceb7cf"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures
             ("value"
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:lineup(_0,_1,_2)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script ("unfold" "unfold" "unfold" "unfold" "unfold" "unfold" 1 "skip" "unfold" 2)
               :atoms (())
               :domain ((:constraints () :edges ((0 1) (0)))))
              (:goal "'$library':of_length_(_0,_1)"
               :first #false
               :calls ((1 (:is "integer")))
               :answers ((() (0 (:rigid 2))))
               :script (1)
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (1 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (1 0)))) -1))) :edges ((0 1)))))
              (:goal "user:avoids(_0,_1)"
               :first #false
               :calls ((1 (:rigid 2)))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  3
                  2
                  2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "user:avoids(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 (:rigid 2)))
               :answers ()
               :script ("unfold" "unfold" "unfold" "skip" "unfold" "unfold" "unfold" 3)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:eq (((1 (:V (0 1))) (-1 (:U (0 1)))) 0))
                      (:eq (((1 (:V (0 2))) (-1 (:U (0 2)))) 0))
                      (:ge (((1 (:V (1 2))) (-1 (:U (1 2)))) -1)))
                   :function (((1 (:V (1 2)))) 0))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping ((:ge (((1 (:V (1 2))) (-1 (:U (1 2)))) -1)))
                   :function (((1 (:V (1 2)))) 0))))
              (:cell (1 1)
               :pairs
                 ((:target (1 1)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) -1)))))))
     :refutations
       (((:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((10 1) (11 1))))
        ((:farkas ((10 -1) (11 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (12 -1) (13 1))))
        ((:cases 2)
         (:farkas ((3 1)))
         (:farkas ((3 1)))
         (:farkas ((3 1)))
         (:farkas ((3 1)))
         (:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 2)
         (:farkas ((0 1) (6 1)))
         (:farkas ((0 -1) (6 1)))
         (:farkas ((1 1) (6 1)))
         (:farkas ((1 -1) (6 1)))
         (:farkas ((2 1) (5 1) (6 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (3 1) (4 1))))
        ((:farkas ((0 1) (3 1) (4 1))))))))
