(:format 2
 :certificates
   ((:query "depth(f,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "deepest" 2) ("user" "depth" 2))
     :digest "233f02ca8068464b5a079c6179d6f9cf4fe124f57c6f149b776047eb3257dba0"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :still #true
           :measures
             ("value"
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((0 1 1) (1 2 1))))))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 3 1)))))))
           :versions
             ((:goal "user:depth(_0,_1)"
               :first #false
               :calls ((0 "still") (1 "fresh") (1 "apart"))
               :answers ((() (1 (:is "integer"))))
               :script
                 ("unfold"
                  "skip"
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
                  "unfold"
                  "unfold"
                  1
                  2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:deepest(_0,_1)"
               :first #false
               :calls ((0 (:rigid 3)) (0 "still") (1 "fresh") (1 "apart"))
               :answers ((() (1 (:is "integer"))))
               :script (0 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:deepest([],_0)"
               :first #false
               :calls ((0 "fresh") (0 "apart"))
               :answers ((() (0 (:is "integer"))))
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ()))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((2 (:V (0 2))) (-2 (:U (0 1)))) -2)) (:ge (((2 (:V (0 2)))) 0)))
                   :function #null)
                  (:target (1 0)
                   :mapping
                     ((:ge (((2 (:V (0 2))) (-2 (:U (0 2)))) -1)) (:ge (((2 (:V (0 2)))) 0)))
                   :function (((2 (:V (0 2)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((1 2) (3 1))) (:farkas ((1 2) (3 1))))
        ((:cases 3) (:farkas ((1 2) (6 1))) (:farkas ((1 2) (6 1))))
        ((:cases 3) (:farkas ((0 1) (5 2) (6 1))) (:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:split (((-1 5) (1 268435461)) 0))
         (:farkas ((0 1) (5 2)))
         (:cases 2)
         (:farkas ((3 2) (5 2) (6 1)))
         (:farkas ((3 2) (5 2) (6 1))))
        ((:split (((-1 5) (1 268435461)) 0))
         (:farkas ((0 1) (8 2)))
         (:cases 3)
         (:farkas ((3 2) (8 2) (9 1)))
         (:farkas ((3 2) (8 2) (9 1))))))))
