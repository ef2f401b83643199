(:format 2
 :certificates
   ((:query "scaled(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "scaled" 2) ("user" "settings" 1))
     :digest "69dd741cc4d1d9865fd501c98aa0348165fea7154e595d9711935dad2ced7f6d"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ("value"
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:scaled(_0,_1)"
               :first #false
               :calls ((0 (:rigid 2)))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script
                 ("unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  0
                  0)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1)))
                   :function (((1 (:V (0 2)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (8 1))))
        ((:farkas ((0 1) (8 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (9 1))))
        ((:farkas ((0 1) (1 1) (9 1))))))))
