(:format 1
 :certificates
   ((:query "p(list)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "7f17708b988bd2dcc4ef6d5e531170ca430826f94ac654b3aaabaf3d8b6734b1"
     :proof
       (:yes
          (:integers "unassumed"
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:rigid 0)) (0 (:is_not "number")))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':length(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (1 "fresh"))
               :answers ((() (1 "ground")))
               :script ("unfold" "unfold" 2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':counted_(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 0)) (1 "ground") (2 "fresh"))
               :answers ((() (2 "ground")))
               :script
                 ("skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  2
                  2)
               :atoms (())
               :domain ((:constraints () :edges (() (0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 -1) (1 -1) (2 -1) (3 1))))
        ((:cases 7)
         (:farkas ((4 1) (6 1)))
         (:farkas ((0 1) (2 1) (3 1) (5 -1) (6 1)))
         (:farkas ((5 -1) (6 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:cases 7)
         (:farkas ((0 1) (7 1) (9 1)))
         (:farkas ((0 1) (3 1) (5 1) (6 1) (8 -1) (9 1)))
         (:farkas ((8 -1) (9 1))))))))
