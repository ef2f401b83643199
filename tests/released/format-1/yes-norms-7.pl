%query: p(g).
p(s(X)) :- q(X, Y), p(Y).
q(0, 0).
q(s(X), s(Y)) :- q(X, Y).
