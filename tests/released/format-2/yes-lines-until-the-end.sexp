(:format 2
 :certificates
   ((:query "lines(g,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "lines" 2) ("user" "read_lines" 2))
     :digest "6e00b0117be6f7d7488493d4662c6f8ee3e6ac8f5e0996b74689f4e5c9b5436b"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 1 1))))))
              "input")
           :versions
             ((:goal "user:lines(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "fresh"))
               :answers ()
               :script ("unfold" "unfold" "unfold" "skip" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:read_lines(_0,_1)"
               :first #false
               :calls ((0 "source") (1 "fresh"))
               :answers ()
               :script
                 ("unfold"
                  "skip"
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
                  1
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:eq (((1 (:V (0 1))) (-1 (:U (0 1)))) 0))
                      (:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1)))
                   :function (((1 (:V (0 2)))) 0)))))))
     :refutations
       (((:cases 4)
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((2 1) (4 1))))
        ((:cases 4)
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((4 1)))
         (:farkas ((2 1) (4 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 4)
         (:farkas ((3 -1) (7 1)))
         (:farkas ((0 -1) (7 1)))
         (:farkas ((4 -1) (7 1)))
         (:farkas ((1 -1) (7 1)))
         (:farkas ((2 1) (5 1) (7 1))))
        ((:cases 4)
         (:farkas ((3 -1) (7 1)))
         (:farkas ((0 -1) (7 1)))
         (:farkas ((4 -1) (7 1)))
         (:farkas ((1 -1) (7 1)))
         (:farkas ((2 1) (5 1) (7 1))))))))
