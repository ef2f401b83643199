(:format 2
 :certificates
   ((:query "p(g)"
     :edition 2
     :closed_world #false
     :hypotheses ("hash(g,f) -> hash(g,int)")
     :covers (("user" "down" 1) ("user" "p" 1))
     :digest "61e287b2b45c0e77ec7fcc798d1e355999aaf96a0a60c75fbde6c3bb436744e2"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ("value")
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 "ground"))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "user:down(_0)"
               :first #false
               :calls ((0 (:is "integer")))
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
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) -1)))))))
     :refutations
       (((:farkas ((2 1) (3 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((3 1) (4 1))))
        ((:farkas ((3 -1) (4 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((2 1) (3 1))))
        ((:farkas ((2 1) (5 -1) (6 1))))))))
