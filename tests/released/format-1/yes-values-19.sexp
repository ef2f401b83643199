(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "f6df2c6f6884beb5d362a848bd63ac3de298a797bf7b08f50de115a95e09fcf2"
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
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0))))))
           :anchors ()))
     :refutations
       (((:farkas ((0 1) (1 1)))) ((:farkas ((0 1) (1 1)))) ((:farkas ((0 1) (2 -1) (3 1))))))))
