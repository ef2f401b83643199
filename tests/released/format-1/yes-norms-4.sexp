(:format 1
 :certificates
   ((:query "p(g)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "dfc874fb631cd6b86cd7ff8ce8575516dc4b54198ac2e641fc412513b04057a4"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1)
               :atoms ()
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:p(f(_0,_1))"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ()
               :script (1)
               :atoms ()
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
