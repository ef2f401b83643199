(:format 2
 :certificates
   ((:query "each(f,list)"
     :edition 2
     :closed_world #false
     :hypotheses ("each(call(f),_)")
     :covers (("user" "each" 2))
     :digest "710aab05f07a9b729be58559a8d693cdf7df78546f70eeb812fc63ca1d7456db"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:each(_0,_1)"
               :first #false
               :calls ((0 (:goal ((:functor ("each" 2)) 0))) (1 (:rigid 0)))
               :answers ()
               :script (0)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
