(:format 2
 :certificates
   ((:query "labels(list,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "labels" 2))
     :digest "9d70e079aa71ae89bfc8e7a1df47f98b9282638187223a4c283a92aacb942c9f"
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
             ((:goal "user:labels(_0,_1)"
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
                  "skip"
                  "unfold"
                  "unfold"
                  0)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (3 1))))))))
