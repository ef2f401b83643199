%query: p(g).
p(X) :- atomic(X), q(X).
q(X) :- compound(X), q(X).
