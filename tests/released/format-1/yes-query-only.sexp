(:format 1
 :certificates
   ((:query "p(g,f)"
     :closed_world #false
     :covers (("user" "p" 2) ("user" "q" 1))
     :digest "ffdb7f5defab1ebb4441ee9cd6b1eed07be4a82c0d131699b35c91b3d3d1b219"
     :proof
       (:yes
          (:integers "query"
           :measures ("value")
           :versions
             ((:goal "user:p(_0,_1)"
               :first #false
               :calls ((0 "integer_based"))
               :answers ()
               :script (1)
               :atoms ()
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 "integer_based"))
               :answers ()
               :script (2)
               :atoms ()
               :domain ((:constraints () :edges ((0 1)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ((0 (:is "integer")))
               :answers ()
               :script (2)
               :atoms ()
               :domain
                 ((:constraints ((:ge (((-1 (:V (0 0)))) 0))) :edges (()))
                  (:constraints ((:ge (((1 (:V (0 0)))) -1))) :edges ((0 1))))))
           :anchors
             ((:cell (2 1)
               :pairs
                 ((:target (2 1)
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
