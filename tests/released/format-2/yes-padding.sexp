(:format 2
 :certificates
   ((:query "pad(g,int,var)"
     :edition 2
     :closed_world #false
     :covers (("user" "pad" 3))
     :digest "ef55b81165df429db02bf6e13616588d57724ed4e6f140d18aaafb7a52676ad8"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures
             ("value"
              "text"
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 2 1)))))))
           :versions
             ((:goal "user:pad(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 (:is "integer")) (2 "fresh"))
               :answers ()
               :script
                 ("skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1
                  "unfold"
                  "unfold"
                  "unfold")
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "user:pad(_0,_1,_2)"
               :first #false
               :calls ((0 (:is "atomic")) (1 (:is "integer")) (2 "fresh"))
               :answers ()
               :script
                 ("skip"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  "unfold"
                  1)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((-1 (:V (0 1))) (1 (:V (1 0))) (1 (:U (0 1))) (-1 (:U (1 0)))) -1))
                      (:ge (((-1 (:V (0 1))) (1 (:V (1 0)))) 0)))
                   :function (((-1 (:V (0 1))) (1 (:V (1 0)))) 0)))))))
     :refutations
       (((:cases 14) (:farkas ((6 1) (8 1) (11 -1) (12 1) (13 1))) (:farkas ((3 1) (4 1) (13 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 14)
         (:farkas ((0 1) (8 1) (10 1) (13 -1) (14 1) (15 1)))
         (:farkas ((0 1) (5 1) (6 1) (15 1))))))))
