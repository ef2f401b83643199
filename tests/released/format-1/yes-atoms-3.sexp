(:format 1
 :certificates
   ((:query "p(int)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 2))
     :digest "1d82dbe08d815413a702993a8abd5c04fb9627f8fd592c93b4f82436af2bcc92"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (1)
               :atoms ()
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:q(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")))
               :answers ()
               :script (1)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((1 (:V (0 0)))) 1)) (:eq (((1 (:V (1 0)))) -1)))
                   :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 1)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:cases 3)
         (:farkas ((1 -1) (2 1) (3 1) (4 1)))
         (:farkas ((1 1) (4 1)))
         (:farkas ((1 -1) (4 1))))
        ((:cases 3) (:farkas ((1 1) (5 -1) (6 1))) (:farkas ((6 1))) (:farkas ((6 1))))
        ((:farkas ((2 1) (4 1) (6 1))))
        ((:farkas ((4 1) (6 1))))
        ((:cases 3)
         (:farkas ((1 1) (4 1) (5 -1) (9 -1) (10 1)))
         (:farkas ((5 1) (10 1)))
         (:farkas ((5 -1) (10 1))))))))
