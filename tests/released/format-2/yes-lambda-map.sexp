(:format 2
 :certificates
   ((:query "squares(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "squares" 2))
     :digest "ce0d229400de369b151974168223f72e78abdad3a18da93b4ade2b7fd275570a"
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
             ((:goal "user:squares(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':maplist(:(user,>>([_0,_1],is(_1,*(_0,_0)))),_2,_3)"
               :first #false
               :calls ((0 "fresh") (1 "fresh") (2 (:rigid 0)))
               :answers ((() (2 "ground")) (() (3 "ground")))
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
                   :mapping ((:ge (((1 (:V (2 0))) (-1 (:U (2 0)))) -1)))
                   :function (((1 (:V (2 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (4 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (5 1))))))))
