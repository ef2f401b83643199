(:format 2
 :certificates
   ((:query "peek_digits(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "peek_digits" 2) ("user" "run" 3))
     :digest "156c11ab7cd0cba785343d45ebe597d0b29c279fa29589c19ab3036c2496c00c"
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
             ((:goal "user:peek_digits(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (0 "list"))
               :answers
                 ((() (1 (:rigid 0)))
                  (() (1 "list"))
                  (((0 "ground")) (1 "ground"))
                  (((1 "ground")) (0 "ground")))
               :script (1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:run(_0,_1,_2)"
               :first #false
               :calls ((0 "fresh") (1 (:rigid 0)) (1 "list") (2 "fresh"))
               :answers
                 ((() (0 "ground"))
                  (() (0 "list"))
                  (() (2 (:rigid 0)))
                  (() (2 "list"))
                  (((1 "ground")) (2 "ground"))
                  (((2 "ground")) (1 "ground")))
               :script (1 "skip")
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':append(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (0 "list") (1 (:rigid 0)) (1 "list"))
               :answers
                 ((() (2 (:rigid 0)))
                  (() (2 "list"))
                  (((1 "ground")) (2 "ground"))
                  (((2 "ground")) (1 "ground")))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (3 1))))
        ((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))))))
