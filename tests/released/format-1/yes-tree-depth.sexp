(:format 1
 :certificates
   ((:query "depth(g,f)"
     :closed_world #false
     :covers (("user" "depth" 2))
     :digest "f8b0724fb1f8634066d5b40b88911e91f6ad322b33cfa28a355b24ec62f5816d"
     :proof
       (:yes
          (:integers "unassumed"
           :measures ((:norm (:constant 0 :per_argument 1 :weights ((0 1)) :rules ())))
           :versions
             ((:goal "user:depth(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script (1 2)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':maplist(:(user,depth),_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script (0 1)
               :atoms (())
               :domain ((:constraints () :edges ((0) (0)))))
              (:goal "'$library':max_list(_0,_1)"
               :first #false
               :calls ((0 "ground"))
               :answers ((() (1 "ground")))
               :script ("unfold" 3)
               :atoms (())
               :domain ((:constraints () :edges ((0)))))
              (:goal "'$library':greatest_(_0,_1,_2)"
               :first #false
               :calls ((0 "ground") (1 "ground"))
               :answers ((() (2 "ground")))
               :script (3)
               :atoms (())
               :domain ((:constraints () :edges ((0))))))
           :anchors
             ((:cell (3 0)
               :pairs
                 ((:target (3 0)
                   :mapping
                     ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1))
                      (:ge (((1 (:V (0 0))) (-1 (:U (1 0)))) -1))
                      (:ge (((1 (:V (1 0))) (-1 (:U (1 0)))) 0)))
                   :function (((1 (:V (0 0)))) 0))))
              (:cell (1 0)
               :pairs
                 ((:target (0 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function #null)
                  (:target (1 0)
                   :mapping ((:ge (((1 (:V (0 0))) (-1 (:U (0 0)))) -1)))
                   :function (((1 (:V (0 0)))) 0)))))))
     :refutations
       (((:cases 3) (:farkas ((0 1) (2 1))) (:farkas ((0 1) (1 -1) (2 1))) (:farkas ((1 -1) (2 1))))
        ((:farkas ((0 1) (3 1))))
        ((:farkas ((0 1) (3 1))))
        ((:cases 3)
         (:farkas ((0 1) (3 1) (5 1)))
         (:farkas ((0 1) (3 1) (4 -1) (5 1)))
         (:farkas ((4 -1) (5 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (2 1))))
        ((:farkas ((0 1) (1 1) (2 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1))))
        ((:farkas ((0 1) (1 1) (3 1))))
        ((:farkas ((0 1) (1 1) (3 1))))))))
