(:format 1
 :certificates
   ((:query "p(list)"
     :closed_world #false
     :covers (("user" "p" 1))
     :digest "065a84a82e8917901c079eccbcf46e2f96431691eae0179cb3eb7f071125db71"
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
       (((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1) (3 1))))))))
