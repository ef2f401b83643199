(:format 2
 :certificates
   ((:query "pump(g,g)"
     :edition 2
     :closed_world #false
     :covers (("user" "pump" 2))
     :digest "7648c6bc21b98e1b27dd262d6582ed4ce0f9b3ed5b50c7902a77f20fbfd717cd"
     :proof
       (:no
          (:witness "pump(e,t(t(t(e))))"
           :unrestricted #true
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,pump(_0,_1))"
               :parameters ((:tower ("t(_0)" "e")) (:tower ("t(_0)" "e")))
               :conditions
                 ((:multiple ((((1 0)) 0) 2)) (:ge (((1 1)) -3)) (:multiple ((((1 1)) -1) 2)))
               :answers #false
               :script
                 ((:run 1)
                  "split"
                  "split"
                  "split"
                  (:run 1)
                  (:arrive 0)
                  (:run 3)
                  (:arrive 0)
                  "absurd"
                  "absurd")))))
     :refutations
       (((:cases 0) (:farkas ((0 1))) (:farkas ((0 1))) (:farkas ((0 1))))
        ((:split (((1 6)) 1))
         (:farkas ((8 1) (11 1) (16 2)))
         (:split (((1 4) (-1 8)) -1))
         (:split (((1 10)) 0))
         (:farkas ((4 1) (15 1) (16 2) (18 2)))
         (:split (((1 6) (-1 10)) 1))
         (:cases 16)
         (:farkas ((6 1) (17 2) (20 1)))
         (:farkas ((14 1) (18 2) (20 1)))
         (:farkas ((8 1) (19 2) (20 1)))
         (:farkas ((4 1) (15 1) (19 2)))
         (:farkas ((2 1) (13 1) (17 2))))
        ((:split (((1 8)) 1))
         (:farkas ((0 1) (13 1) (14 2)))
         (:split (((1 4) (-1 8)) -2))
         (:cases 14)
         (:farkas ((16 1)))
         (:farkas ((12 1) (14 2) (16 1)))
         (:farkas ((6 1) (15 2) (16 1)))
         (:farkas ((2 1) (13 1) (15 2))))
        ((:farkas ((7 1) (10 1))))
        ((:farkas ((7 1) (9 1))))))))
