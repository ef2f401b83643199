(:format 2
 :certificates
   ((:query "shifted(g,list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "shifted" 3))
     :digest "cf8016aeaced53ee03085fe42f4e9d5cf07ca88c5838fbd5a9fdc6cd3bdb5a5a"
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
             ((:goal "user:shifted(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 (:rigid 0)))
               :answers ((() (1 "ground")) (() (2 "ground")))
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':maplist(:(user,+\\(_0,^(_1,^(_2,is(_2,+(_1,_0)))))),_3,_4)"
               :first #false
               :calls ((0 "ground") (1 "fresh") (2 "fresh") (3 (:rigid 0)))
               :answers ((() (3 "ground")) (() (4 "ground")))
               :script
                 ("unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:ge (((1 (:V (3 0))) (-1 (:U (3 0)))) -1)))
                   :function (((1 (:V (3 0)))) 0)))))))
     :refutations
       (((:cases 5) (:farkas ((4 1))) (:farkas ((4 1))) (:farkas ((0 1) (4 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 5) (:farkas ((0 1) (6 1))) (:farkas ((0 -1) (6 1))) (:farkas ((1 1) (2 1) (6 1))))))))
