(:format 1
 :certificates
   ((:query "p(g,g)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "02a553e9bf27b1b13fb14b514d8a8adbba582beae30079769b9cffb9486d048d"
     :proof
       (:no
          (:witness "p(z,w(w(z)))"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0,_1))"
               :parameters ((:tower ("w(_0)" "z")) (:tower ("w(_0)" "z")))
               :conditions
                 ((:multiple ((((1 0)) 0) 2)) (:ge (((1 1)) -2)) (:multiple ((((1 1)) 0) 2)))
               :answers #false
               :script
                 ((:run 1) "split" "split" (:run 1) (:arrive 0) (:run 3) (:arrive 0) "absurd")))))
     :refutations
       (((:cases 0) (:farkas ((0 1))) (:farkas ((0 1))) (:farkas ((0 1))))
        ((:split (((1 6)) 1))
         (:farkas ((8 1) (10 1) (15 2)))
         (:split (((1 4) (-1 8)) -1))
         (:split (((1 10)) 0))
         (:farkas ((4 1) (14 1) (15 2) (17 2)))
         (:split (((1 6) (-1 10)) 1))
         (:cases 15)
         (:farkas ((6 1) (16 2) (19 1)))
         (:farkas ((13 1) (17 2) (19 1)))
         (:farkas ((8 1) (18 2) (19 1)))
         (:farkas ((4 1) (14 1) (18 2)))
         (:farkas ((2 1) (12 1) (16 2))))
        ((:split (((1 8)) 1))
         (:farkas ((0 1) (12 1) (13 2)))
         (:split (((1 4) (-1 8)) -2))
         (:cases 13)
         (:farkas ((15 1)))
         (:farkas ((11 1) (13 2) (15 1)))
         (:farkas ((6 1) (14 2) (15 1)))
         (:farkas ((2 1) (12 1) (14 2))))
        ((:farkas ((7 1) (9 1))))))))
