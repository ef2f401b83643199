(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "a938149c49ba7b923a5a49a2c3638906ed97452d02681ec145ffb0d5c0526e56"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (0)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) -1))) :edges ((1)))
                  (:constraints ((:ge (((1 (:V (0 0)))) 0))) :edges (())))))
           :anchors ()))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:cases 2)
         (:farkas ((2 1) (3 1) (4 1)))
         (:farkas ((2 1) (3 1) (6 1)))
         (:farkas ((2 1) (3 1) (4 1))))
        ((:farkas ((0 1) (1 1))))))))
