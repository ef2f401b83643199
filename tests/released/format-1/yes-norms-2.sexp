(:format 1
 :certificates
   ((:query "p(list)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "ef3db63823b4dd3dbe57b832e4b0e4e91bc80aef52414de9a72c989742109f0b"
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
               :script (0)
               :atoms ()
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))))))
