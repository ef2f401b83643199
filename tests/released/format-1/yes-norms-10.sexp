(:format 1
 :certificates
   ((:query "p(g,g)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "3a1e55c6c977c2cceee4bbfd3af33cc5b62b0fbc6f1af3836a5fef9824747dc6"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ()
               :script (0)
               :atoms ()
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (0 0)))) 0)))
                   :function (((1 (:V (0 0))) (1 (:V (1 0)))) 0))
                  (:target (0 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))
                  (:target (0 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0))) (1 (:V (1 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 3) (:farkas ((0 1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 4) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 3) (:farkas ((0 1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))))))
