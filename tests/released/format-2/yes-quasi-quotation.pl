%query: count(list,f).
:- use_module(library(strings)).
banner(B) :- B = {|string||Counting things|}.
count([], 0).
count([_|T], N) :- count(T, M), N is M + 1.
