(:format 1
 :certificates
   ((:query "p(list)"
     :closed_world #false
     :covers (("user" "p" 1) ("user" "q" 1))
     :digest "90e9f7e9e1a3ba0cd4346ce2a7bb50990bd5573d12504098aec3d9084be31e79"
     :proof
       (:yes
          (:integers "unassumed"
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:p(_0)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ()
               :script (1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':maplist(:(user,q),_0)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ()
               :script (2 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "user:q(_0)"
               :first #false
               :calls ()
               :answers ()
               :script ()
               :atoms (())
               :domain ((:constraints () :edges ()))))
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
