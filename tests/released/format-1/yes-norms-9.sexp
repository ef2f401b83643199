(:format 1
 :certificates
   ((:query "p(g,g)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "34ca124f851a6356cbfac98e351469136c3c7906ddfd3cfdc12eb8f30b1d7f7d"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0,_1)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ()
               :script (0 0)
               :atoms ()
               :domain ((:constraints () :edges ((0) (0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0))
                  (:target (0 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((0 1) (1 1))))
        ((:cases 3) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:cases 2) (:farkas ((0 1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((0 1) (2 1) (3 1))))
        ((:cases 3) (:farkas ((0 1) (3 1))) (:farkas ((0 -1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))))))
