(:format 2
 :certificates
   ((:query "words(var,g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "words" 3))
     :digest "d9aeda914856cbdbff8c53957a5ec2ddab9f4452c7d1ff6f7c0233719bb46c00"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:words(_0,_1,_2)"
               :first #false
               :calls ((0 "fresh") (1 "ground"))
               :answers ()
               :script (1 3 "unfold" "unfold" "unfold" 0 5)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0) (0)))))
              (:goal "'$library':blanks(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "fresh"))
               :answers ((() (1 "ground")) (((0 "list")) (1 "list")) (((1 "list")) (0 "list")))
               :script ("unfold" 2 1 "skip")
               :atoms (((:ge (((1 (:V (0 0))) (-1 (:V (1 0)))) 0))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':blank(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "fresh"))
               :answers ((() (1 "ground")) (((0 "list")) (1 "list")) (((1 "list")) (0 "list")))
               :script ("unfold" "unfold")
               :atoms (((:eq (((-1 (:V (0 0))) (1 (:V (1 0)))) 1)) (:ge (((1 (:V (0 0)))) -1))))
               :domain ((:constraints () :edges ())))
              (:goal "'$library':nonblanks(_0,_1,_2)"
               :first #false
               :calls ((0 "fresh") (1 "ground") (2 "fresh"))
               :answers
                 ((() (0 "ground"))
                  (() (0 "list"))
                  (() (2 "ground"))
                  (((1 "list")) (2 "list"))
                  (((2 "list")) (1 "list")))
               :script
                 ("unfold"
                  "skip"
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
                  4
                  3
                  "skip")
               :atoms
                 (((:ge (((-1 (:V (0 0))) (1 (:V (1 0)))) 0))
                   (:eq (((1 (:V (0 0))) (-1 (:V (1 0))) (1 (:V (2 0)))) 0))))
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':nonblank(_0,_1,_2)"
               :first #false
               :calls ((0 "fresh") (1 "ground") (2 "fresh"))
               :answers
                 ((() (0 "ground"))
                  (() (2 "ground"))
                  (((1 "list")) (2 "list"))
                  (((2 "list")) (1 "list")))
               :script ("unfold" "unfold")
               :atoms (((:eq (((-1 (:V (1 0))) (1 (:V (2 0)))) 1)) (:ge (((1 (:V (1 0)))) -1))))
               :domain ((:constraints () :edges ())))
              (:goal "'$library':blanks(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")) (((0 "list")) (1 "list")) (((1 "list")) (0 "list")))
               :script ("unfold" 2 5 "skip")
               :atoms (())
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))))
              (:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))))
              (:cell (5 0)
               :pairs
                 ((:target (5 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 -1) (2 1) (3 1))))
        ((:farkas ((0 1))))
        ((:cases 2) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:cases 3)
         (:farkas ((0 -1) (3 -1) (4 1)))
         (:farkas ((0 1) (3 1) (4 1)))
         (:farkas ((0 -1) (3 -1) (4 1))))
        ((:cases 1) (:farkas ((0 1))) (:farkas ((0 1))) (:farkas ((0 1))))
        ((:cases 2) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 -1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 -1) (3 1))))
        ((:farkas ((0 -1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 -1) (3 1))))
        ((:farkas ((0 -1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 -1) (3 1))))
        ((:farkas ((0 1) (2 -1) (3 1) (4 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (3 -1) (5 1))))))))
