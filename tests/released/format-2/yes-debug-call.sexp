(:format 2
 :certificates
   ((:query "t(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "t" 2))
     :digest "8bd155253e6d357cafd59ec6dd8f9e8c790f33b79d0b98110777b77ead6d9977"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:t(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script
                 ("unfold" "unfold" "unfold" "unfold" "unfold" "skip" "unfold" "skip" "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:t(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (1 "fresh"))
               :answers ((() (0 "ground")) (() (1 "ground")))
               :script
                 ("unfold" "unfold" "unfold" "unfold" "unfold" "skip" "unfold" "skip" "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
