(:format 2
 :certificates
   ((:query "down(f)"
     :edition 2
     :closed_world #false
     :covers (("user" "down" 1))
     :digest "9511400f65118281aa4524882f056706bf471dd28ba47eb40da82736e3713b43"
     :proof
       (:yes
          (:integers "everywhere"
           :evaluated (0)
           :cycles #true
           :measures ("value")
           :versions
             ((:goal "user:down(_0)"
               :first #false
               :calls ()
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
