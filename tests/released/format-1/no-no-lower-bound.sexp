(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "628ad008b6bff263f85c8c74e674c63c7723aa4b976ebf14f67ff68118aec99c"
     :proof
       (:no
          (:witness "p(-1)"
           :script ((:run 1) (:arrive 0))
           :sets
             ((:goal "%3A(user,p(_0))"
               :parameters ("integer")
               :conditions ((:ge (((-1 0)) -1)))
               :answers #false
               :script ((:run 5) (:arrive 0))))))
     :refutations (((:farkas ((0 1)))) ((:farkas ((0 1) (1 1))))))))
