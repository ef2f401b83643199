(:format 2
 :certificates
   ((:query "total(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "total" 2))
     :digest "6dc3e0b69ba074b744579369c81c5a5671124bbf36abb67069ede61252dd672b"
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
             ((:goal "user:total(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script (0)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
