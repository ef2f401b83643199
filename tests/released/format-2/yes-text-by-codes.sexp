(:format 2
 :certificates
   ((:query "unpadded(g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "unpadded" 2))
     :digest "cf5d8ca75b9280fb4861b95fd673f11bc59754fa25fd7d2af411d6d87e02a4c7"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ("value"
              "text"
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:unpadded(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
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
                  1
                  1
                  "skip")
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:unpadded(_0,_1)"
               :first #false
               :calls ((0 (:is "atomic")))
               :answers ()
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
                  1
                  1
                  "skip")
               :atoms (())
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1))
                      (:eq (((1 (:V (0 2))) (-1 (:U (0 2)))) 0)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 7)
         (:farkas ((1 -1) (4 1) (6 1) (9 -1) (10 1)))
         (:farkas ((5 -1) (10 1)))
         (:farkas ((0 -1) (10 1))))
        ((:cases 9)
         (:farkas ((1 -1) (4 1) (10 1) (13 -1) (14 1)))
         (:farkas ((9 -1) (14 1)))
         (:farkas ((0 -1) (14 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 7)
         (:farkas ((0 1) (3 -1) (6 1) (8 1) (11 -1) (12 1)))
         (:farkas ((7 -1) (12 1)))
         (:farkas ((1 -1) (2 -1) (12 1))))
        ((:cases 9)
         (:farkas ((0 1) (3 -1) (6 1) (12 1) (15 -1) (16 1)))
         (:farkas ((11 -1) (16 1)))
         (:farkas ((1 -1) (2 -1) (16 1))))))))
