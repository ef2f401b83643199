(:format 2
 :certificates
   ((:query "down(g,g)"
     :edition 2
     :closed_world #false
     :covers (("user" "down" 2))
     :digest "9ec43c6ac78225e65b9ce86933d7107c95cbde602caa072c9c52b9d1e9ebf798"
     :proof
       (:yes
          (:integers "query"
           :evaluated (0)
           :cycles #true
           :measures ("value" (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ())))
           :versions
             ((:goal "user:down(_0,_1)"
               :first #false
               :calls ((0 "integer_based") (1 "ground"))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "user:down(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 "ground"))
               :answers ()
               :script (1)
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1))))))
           :anchors
             ((:cell (1 1)
               :pairs
                 ((:target (1 1)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 1))) (-1 (:U (1 1)))) 0)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((5 1) (6 1))))
        ((:farkas ((0 1) (4 1))))
        ((:farkas ((7 1) (8 1))))
        ((:cases 6) (:farkas ((7 -1) (8 1))) (:farkas ((4 1) (8 1))) (:farkas ((4 -1) (8 1))))
        ((:farkas ((0 1) (4 1))))
        ((:farkas ((2 1) (4 1))))
        ((:cases 6)
         (:farkas ((2 1) (10 -1) (11 1)))
         (:farkas ((3 1) (7 1) (11 1)))
         (:farkas ((3 -1) (7 -1) (11 1))))))))
