(:format 1
 :certificates
   ((:query "p(int,int)"
     :closed_world #false
     :covers (("user" "p" 2))
     :digest "5240d0cf1a116ddc9897336dd6248092776d110bcb99201e5e80450507ac25ae"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ("value")
           :versions
             ((:goal "user:p(_0,_1)"
               :first #false
               :calls ((0 (:is "integer")) (1 (:is "integer")))
               :answers ()
               :script (0)
               :atoms ()
               :domain ((:constraints () :edges (())))))
           :anchors ()))
     :refutations (((:split (((1 0) (-1 2)) 0)) (:farkas ((0 1) (1 2))) (:farkas ((0 -1) (1 2))))))))
