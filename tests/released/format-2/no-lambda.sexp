(:format 2
 :certificates
   ((:query "boxed(f,f)"
     :edition 2
     :closed_world #false
     :covers (("user" "boxed" 2))
     :digest "6099572fb0ebf567f86107180e017ca992e8de6a528ae937dbef828d5d983eed"
     :proof
       (:no
          (:witness "boxed(_0,_1)"
           :script ((:run 3) (:arrive 0) "skip")
           :sets
             ((:goal "%3A('$library',foldl(:(user,>>([_0,[box(_0)|_1],_1],true)),_2,_3,[]))"
               :parameters ("variable" "variable" "variable" "variable")
               :conditions ()
               :answers #true
               :script ((:run 57) (:arrive 0) "skip")))))
     :refutations ())))
