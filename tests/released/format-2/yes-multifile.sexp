(:format 2
 :certificates
   ((:query "costs(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "costs" 2) ("user" "price" 2))
     :digest "e70c1e0cb296abac64f53421342ee3ffe9a665c9fc8c128dcce0446111f535c0"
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
             ((:goal "user:costs(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script (1 0)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:price(_0,_1)"
               :first #false
               :calls ()
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ()))))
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
