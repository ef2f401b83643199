(:format 2
 :certificates
   ((:query "save(list)"
     :edition 2
     :closed_world #false
     :covers (("user" "put_all" 2) ("user" "save" 1))
     :digest "cb46689071dac35ed90278c47bf06c800bd601da3c9eca11ce0bacbf7c967fa6"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ((:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1)))))))
           :versions
             ((:goal "user:save(_0)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers ()
               :script
                 ("unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip")
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:put_all(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (1 "ground"))
               :answers ()
               :script ("unfold" "unfold" "unfold" "skip" "unfold" "unfold" "unfold" "skip" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:eq (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 2) (:farkas ((0 1) (1 1))) (:farkas ((1 1))) (:farkas ((1 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (3 1))) (:farkas ((1 1) (3 1))) (:farkas ((1 -1) (3 1))))))))
