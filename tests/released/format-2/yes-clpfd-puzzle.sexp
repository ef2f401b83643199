(:format 2
 :certificates
   ((:query "queens(int,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "apart" 3) ("user" "queens" 2) ("user" "safe" 1))
     :digest "39b2d657334457e928a5d506898945fecbb2cdbcf24b8adb82bed686ac2da726"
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
             ((:goal "user:queens(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 "fresh"))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  2
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold")
               :atoms (())
               :domain ((:constraints () :edges ((0 1) (0)))))
              (:goal "'$library':of_length_(_0,_1)"
               :first #false
               :calls ((0 "fresh") (1 (:is "integer")))
               :answers ((() (0 (:rigid 2))))
               :script (1)
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (1 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (1 0)))) -1))) :edges ((0 1)))))
              (:goal "user:safe(_0)"
               :first #false
               :calls ((0 (:rigid 2)))
               :answers ()
               :script (3 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:apart(_0,_1,1)"
               :first #false
               :calls ((0 (:rigid 2)))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "skip"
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
                  4
                  4
                  5)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "user:apart(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 2)) (1 (:is "integer")) (2 (:is "integer")))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "skip"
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
                  4
                  4
                  4)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "user:apart(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 2)) (2 (:is "integer")))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "skip"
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
                  4
                  4
                  5)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0))))))
           :anchors
             ((:cell (4 0)
               :pairs
                 ((:target (4 0)
                   :mapping
                     ((:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0))
                      (:ge (((-1 (:V (2 0))) (1 (:U (2 0)))) -1)))
                   :function (((1 (:V (0 2)))) 0))))
              (:cell (5 0)
               :pairs
                 ((:target (5 0)
                   :mapping
                     ((:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1))
                      (:ge (((-1 (:V (2 0))) (1 (:U (2 0)))) -1)))
                   :function (((1 (:V (0 2)))) 0))))
              (:cell (1 1)
               :pairs
                 ((:target (1 1)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) -1))))
              (:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping ((:ge (((1 (:V (0 2))) (-1 (:U (0 2)))) -1)))
                   :function (((1 (:V (0 2)))) 0)))))))
     :refutations
       (((:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((7 1) (8 1))))
        ((:farkas ((7 -1) (8 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (9 -1) (10 1))))
        ((:cases 10)
         (:farkas ((6 1) (12 1)))
         (:farkas ((12 1)))
         (:farkas ((12 1)))
         (:farkas ((11 1) (12 1))))
        ((:cases 9)
         (:farkas ((6 1) (12 1)))
         (:farkas ((12 1)))
         (:farkas ((12 1)))
         (:farkas ((11 1) (12 1))))
        ((:cases 6)
         (:farkas ((6 1) (10 1)))
         (:farkas ((10 1)))
         (:farkas ((10 1)))
         (:farkas ((9 1) (10 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:cases 10)
         (:farkas ((0 1) (9 1) (15 1)))
         (:farkas ((1 1) (15 1)))
         (:farkas ((1 -1) (15 1)))
         (:farkas ((2 1) (14 1) (15 1))))
        ((:cases 9)
         (:farkas ((0 1) (9 1) (15 1)))
         (:farkas ((1 1) (15 1)))
         (:farkas ((1 -1) (15 1)))
         (:farkas ((2 1) (14 1) (15 1))))
        ((:cases 6)
         (:farkas ((0 1) (9 1) (13 1)))
         (:farkas ((1 1) (13 1)))
         (:farkas ((1 -1) (13 1)))
         (:farkas ((2 1) (12 1) (13 1))))
        ((:cases 5) (:farkas ((4 1) (8 1))) (:farkas ((7 1) (8 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 5) (:farkas ((0 1) (6 1) (10 1))) (:farkas ((1 1) (9 1) (10 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (3 1) (4 1))))))))
