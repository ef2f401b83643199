(:format 2
 :certificates
   ((:query "prefix(g,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "prefix" 2))
     :digest "bbb9aec067f537ec86592f84de4ea480e5c5189b173f2dc413c3803c1718d002"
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
             ((:goal "user:prefix(_0,_1)"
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
                  "skip"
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
                  "unfold"
                  "unfold"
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
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:prefix(_0,_1)"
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
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1))
                      (:eq (((1 (:V (0 2))) (-1 (:U (0 2)))) 0)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:cases 16)
         (:farkas ((2 -1) (5 -1) (12 1) (13 -1) (17 1)))
         (:farkas ((11 -1) (17 1)))
         (:farkas ((0 -1) (17 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 16)
         (:farkas ((0 1) (4 -1) (7 -1) (14 1) (15 -1) (19 1)))
         (:farkas ((13 -1) (19 1)))
         (:farkas ((1 -1) (2 -1) (19 1))))))))
