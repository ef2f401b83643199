%query: p(g).
p(0) :- !.
p(X) :- q(X, Y), p(Y).
q(0, 0).
q(s(X), X).
