%query: p(g).
p(L) :- findall(X, member(X, L), M), q(M).
q([_|T]) :- q(T).
