(:format 2
 :certificates
   ((:query "p(list(int))"
     :edition 2
     :closed_world #false
     :covers (("user" "down" 1) ("user" "p" 1))
     :digest "d88bae9d622c1523365367d83867873931a826f0b5ee207d6c453dfa2e205959"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ("value" (:norm (:constant 0 :per_argument 1 :weights ((1 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "integer_based"))
               :answers ()
               :script (1 0)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:down(_0)"
               :first #false
               :calls ((0 "integer_based"))
               :answers ()
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "user:down(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (2)
               :atoms (())
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1))))))
           :anchors
             ((:cell (2 1)
               :pairs
                 ((:target (2 1)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 1)))) 0)))))))
     :refutations
       (((:farkas ((3 1) (4 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((5 1) (6 1))))
        ((:farkas ((5 -1) (6 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (7 -1) (8 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (2 1) (3 1))))))))
