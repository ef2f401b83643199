(:format 2
 :certificates
   ((:query "shows(g,has(g,f))"
     :edition 2
     :closed_world #false
     :covers (("user" "shows" 2))
     :digest "bcac6077b7959e25eceadd9d493729ce596e4783c8f78a0ada6633e9e632334d"
     :proof
       (:yes
          (:integers "unassumed"
           :evaluated ()
           :cycles #true
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:shows(_0,has(_1,_2))"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ((() (2 "ground")))
               :script (1 0 0)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0) (0)))))
              (:goal "'$library':memberchk(_0,_1)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")))
               :script ("unfold" 2 "unfold")
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':found_(_0,_1)"
               :first #false
               :calls ((1 "ground"))
               :answers ((() (0 "ground")))
               :script ("unfold" "unfold" "skip" 2 "unfold" "unfold" "unfold" "unfold")
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (2 0)
               :pairs
                 ((:target (2 0)
                   :mapping ((:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0))))
              (:cell (0 0)
               :pairs
                 ((:target (0 0)
                   :mapping
                     ((:eq (((1 (:V (0 0))) (-1 (:U (0 0)))) 0))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) -1)))
                   :function (((1 (:V (1 0)))) 0)))))))
     :refutations
       (((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:cases 2) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((0 1) (1 1))))
        ((:cases 2) (:farkas ((1 1))) (:farkas ((1 1))) (:farkas ((0 1) (1 1))))
        ((:farkas ((1 1) (2 1))))
        ((:farkas ((1 1) (2 1))))
        ((:cases 2) (:farkas ((0 1) (3 1))) (:farkas ((0 -1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))
        ((:cases 2) (:farkas ((0 1) (3 1))) (:farkas ((0 -1) (3 1))) (:farkas ((1 1) (2 1) (3 1))))))))
