(:format 2
 :certificates
   ((:query "cells(list(list),f)"
     :edition 2
     :closed_world #false
     :covers (("user" "cells" 2))
     :digest "f5ec5a99940a5d0375146f80f6660971825cd0d5aaf6981d532b08cb013c2190"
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
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((1 0 1))))))
              (:norm
                 (:constant 0
                  :per_argument 0
                  :weights ()
                  :rules ((:symbol (:functor ("[|]" 2)) :constant 1 :weights ((0 0 1) (1 1 1)))))))
           :versions
             ((:goal "user:cells(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (0 (:rigid 1)))
               :answers ()
               :script ("unfold" "unfold" 1)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':joined_(_0,_1)"
               :first #false
               :calls ((0 (:rigid 0)) (0 (:rigid 1)))
               :answers ()
               :script (2 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':append(_0,_1,_2)"
               :first #false
               :calls ((0 (:rigid 0)))
               :answers
                 ((((1 "ground")) (2 (:rigid 0)))
                  (((1 (:rigid 0))) (2 (:rigid 0)))
                  (((2 "ground")) (0 "ground"))
                  (((2 "ground")) (1 "ground"))
                  (((2 (:rigid 0))) (1 (:rigid 0)))
                  (((2 (:rigid 1))) (0 (:rigid 1)))
                  (((2 (:rigid 1))) (1 (:rigid 1)))
                  (((0 "ground") (1 "ground")) (2 "ground"))
                  (((0 (:rigid 1)) (1 (:rigid 1))) (2 (:rigid 1))))
               :script (2)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (1 0)
               :pairs
                 ((:target (1 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 1))) (-1 (:U (0 1)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1))) (:farkas ((1 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (2 1) (4 1))) (:farkas ((1 1) (3 1) (4 1))))))))
