(:format 2
 :certificates
   ((:query "bits(int,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "bits" 2))
     :digest "3d6238280eea060f1259e8d10b379befdefad62f9e9f29a8aa4faeb07ddf5b9d"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures
             ("value"
              (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ()))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:bits(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")))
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
                  0
                  0
                  0)
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) -1))) :edges (() () ()))
                  (:constraints ((:eq (((1 (:V (0 0)))) 0))) :edges (() () ()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((1 2) (1 2) (1 2))))))
           :anchors
             ((:cell (0 2)
               :pairs
                 ((:target (0 2)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:cases 3) (:farkas ((2 1) (4 1))) (:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((0 1) (6 1))))
        ((:farkas ((0 -1) (6 1))))
        ((:farkas ((0 -1) (6 1))))
        ((:farkas ((0 -1) (6 1))))
        ((:cases 12)
         (:cases 9)
         (:farkas ((0 1) (17 2) (19 2) (21 1)))
         (:farkas ((0 1) (20 1)))
         (:farkas ((0 1) (17 2) (19 2) (20 1)))
         (:farkas ((0 1) (17 2) (19 2) (21 1)))
         (:farkas ((18 1) (19 1))))
        ((:cases 10)
         (:cases 7)
         (:farkas ((0 1) (12 2) (14 2) (16 1)))
         (:farkas ((0 1) (15 1)))
         (:farkas ((0 1) (12 2) (14 2) (15 1)))
         (:farkas ((0 1) (12 2) (14 2) (16 1)))
         (:farkas ((13 1) (14 1))))
        ((:cases 7)
         (:cases 4)
         (:farkas ((0 1) (9 2) (11 2) (13 1)))
         (:farkas ((0 1) (12 1)))
         (:farkas ((0 1) (9 2) (11 2) (12 1)))
         (:farkas ((0 1) (9 2) (11 2) (13 1)))
         (:farkas ((10 1) (11 1))))
        ((:cases 9)
         (:farkas ((0 1) (18 -2) (19 2) (20 1)))
         (:farkas ((0 1) (20 1)))
         (:farkas ((0 1) (18 -2) (19 2) (21 1)))
         (:farkas ((0 1) (18 -2) (19 2) (22 1))))
        ((:cases 7)
         (:farkas ((0 1) (13 -2) (14 2) (15 1)))
         (:farkas ((0 1) (15 1)))
         (:farkas ((0 1) (13 -2) (14 2) (16 1)))
         (:farkas ((0 1) (13 -2) (14 2) (17 1))))
        ((:cases 4)
         (:farkas ((0 1) (10 -2) (11 2) (12 1)))
         (:farkas ((0 1) (12 1)))
         (:farkas ((0 1) (10 -2) (11 2) (13 1)))
         (:farkas ((0 1) (10 -2) (11 2) (14 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:cases 9)
         (:farkas ((1 1) (2 2) (20 -2) (21 2) (22 1)))
         (:farkas ((1 1) (22 1)))
         (:farkas ((1 1) (2 2) (20 -2) (21 2) (23 1)))
         (:farkas ((1 1) (2 2) (20 -2) (21 2) (24 1))))
        ((:cases 7)
         (:farkas ((1 1) (2 2) (15 -2) (16 2) (17 1)))
         (:farkas ((1 1) (17 1)))
         (:farkas ((1 1) (2 2) (15 -2) (16 2) (18 1)))
         (:farkas ((1 1) (2 2) (15 -2) (16 2) (19 1))))
        ((:cases 4)
         (:farkas ((1 1) (2 2) (12 -2) (13 2) (14 1)))
         (:farkas ((1 1) (14 1)))
         (:farkas ((1 1) (2 2) (12 -2) (13 2) (15 1)))
         (:farkas ((1 1) (2 2) (12 -2) (13 2) (16 1))))))))
