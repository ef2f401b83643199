(:format 2
 :certificates
   ((:query "lineup(int,f,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "avoids" 2) ("user" "lineup" 3))
     :digest "c00fda19c8270ee00314dbfabe9014468686b686048cc0d2b67684fecc3ac8ae"
     :proof
       (:no
          (:witness "lineup(0,_0,_1)"
           :script
             ((:run 3) (:arrive 0) (:run 14) "split" (:run 5) (:arrive 1) "skip" (:run 2) "skip")
           :sets
             ((:goal "%3A(user,avoids(_0,_1))"
               :parameters ("variable" "variable")
               :conditions ()
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[_0,_1]"
                      :parameters ("apart" (:tree ("[_0|_1]" "[]" ("apart" "subtree"))))
                      :conditions ())))
               :script ((:run 2) (:reach 0) (:run 12) (:arrive 2) (:reach 0)))
              (:goal "%3A('$library',unfinished_(_0))"
               :parameters ((:tree ("[_0|_1]" "[]" ("apart" "subtree"))))
               :conditions ()
               :answers #true
               :lemma (:scope "only" :outcomes ((:answer "[]" :parameters () :conditions ())))
               :script ((:run 7) "split" (:run 7) (:arrive 1) (:reach 0) (:run 6) (:reach 0)))
              (:goal "%3A(user,avoids(_0,_1))"
               :parameters ("apart" "variable")
               :conditions ()
               :answers #true
               :lemma
                 (:scope "all"
                  :outcomes
                    ((:answer "[_0]"
                      :parameters ((:tree ("[_0|_1]" "[]" ("apart" "subtree"))))
                      :conditions ())))
               :script ((:run 2) (:reach 0) (:run 12) (:arrive 2) (:reach 0))))))
     :refutations ())))
