%query: p(g).
p(X) :- compound(X), q(X).
p(X) :- atom(X), r(X).
q(X) :- atomic(X), q(X).
r(X) :- compound(X), r(X).
