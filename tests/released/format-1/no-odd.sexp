(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "a4877b29b789869c6be73a0a23cccde40072e5c20623627d070a6853c27751b9"
     :proof
       (:no
          (:witness "p(1)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ("integer")
               :conditions ((:multiple ((((1 0)) -1) 2)))
               :answers #false
               :script
                 ((:run 1)
                  "split"
                  "split"
                  "absurd"
                  (:run 3)
                  "split"
                  (:run 2)
                  (:arrive 0)
                  "absurd"
                  (:run 3)
                  "split"
                  (:run 2)
                  (:arrive 0)
                  "absurd")))))
     :refutations
       (((:farkas ((0 1))))
        ((:split (((1 2)) -1)) (:farkas ((2 1) (3 1) (5 2))) (:farkas ((0 1) (4 1) (5 2))))
        ((:split (((1 4) (-1 6)) -1))
         (:farkas ((6 1) (10 1) (11 2)))
         (:farkas ((7 1) (9 1) (11 2))))
        ((:split (((1 2) (-1 4)) -1)) (:farkas ((2 1) (5 1) (8 2))) (:farkas ((0 1) (7 1) (8 2))))
        ((:split (((1 4) (-1 6)) -1)) (:farkas ((5 1) (9 1) (10 2))) (:farkas ((6 1) (8 1) (10 2))))
        ((:split (((1 2) (-1 4)) -1)) (:farkas ((2 1) (4 1) (7 2))) (:farkas ((0 1) (6 1) (7 2))))))))
