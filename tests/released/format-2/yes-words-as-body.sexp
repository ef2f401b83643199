(:format 2
 :certificates
   ((:query "echoed(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "echoed" 2) ("user" "twice" 3))
     :digest "cdc9ed3aa3c67632fac09b7a0ef27ee114073d7ac3820871fef7ab4b0d9dd494"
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
             ((:goal "user:echoed(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (0 "list"))
               :answers
                 ((() (1 (:rigid 0)))
                  (() (1 "list"))
                  (((0 "ground")) (1 "ground"))
                  (((1 "ground")) (0 "ground")))
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':phrase(:(user,twice(_0)),_1)"
               :first #false
               :calls ((0 (:rigid 0)) (0 "list"))
               :answers
                 ((() (1 (:rigid 0)))
                  (() (1 "list"))
                  (((0 "ground")) (1 "ground"))
                  (((1 "ground")) (0 "ground")))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:twice(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 0)) (0 "list") (2 "ground") (2 "list"))
               :answers
                 ((() (1 (:rigid 0)))
                  (() (1 "list"))
                  (((0 "ground")) (1 "ground"))
                  (((1 "ground")) (0 "ground")))
               :script (3 4)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':append(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 0)) (0 "list"))
               :answers
                 ((((1 "ground")) (2 (:rigid 0)))
                  (((1 (:rigid 0))) (2 (:rigid 0)))
                  (((1 "list")) (2 "list"))
                  (((2 "ground")) (0 "ground"))
                  (((2 "ground")) (1 "ground"))
                  (((2 (:rigid 0))) (1 (:rigid 0)))
                  (((2 "list")) (1 "list"))
                  (((0 "ground") (1 "ground")) (2 "ground")))
               :script (3)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':append(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 0)) (0 "list") (1 "ground") (1 "list"))
               :answers
                 ((() (2 (:rigid 0)))
                  (() (2 "list"))
                  (((0 "ground")) (2 "ground"))
                  (((2 "ground")) (0 "ground")))
               :script (4)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (4 0)
               :pairs
                 ((:target (4 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))))))
