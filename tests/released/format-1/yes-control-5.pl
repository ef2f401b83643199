%query: p(list).
p(L) :- maplist(q, L).
q(_).
