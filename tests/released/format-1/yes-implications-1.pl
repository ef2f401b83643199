%query: p(g).
p(L) :- d(L, A, B), B = [], q(A).
d([], T, T).
d([H|R], [H|A], B) :- d(R, A, B).
q([_|T]) :- q(T).
