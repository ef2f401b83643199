%query: p(list).
p(L) :- length(L, _).
