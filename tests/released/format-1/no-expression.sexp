(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "c384336f83b65b84a38cd9672d4deea1b3a10f28d18a0891555acbdfe94b425b"
     :proof
       (:no
          (:witness "p(0)"
           :script ((:run 4) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ("expression")
               :conditions ((:ge (((-1 0)) -1)))
               :answers #false
               :script ((:run 2) "split" "absurd" (:run 1) (:arrive 0))))))
     :refutations (((:farkas ((0 1)))) ((:farkas ((0 1) (1 1)))) ((:farkas ((0 1) (2 1))))))))
