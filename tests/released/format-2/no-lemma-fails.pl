%query: goal: p(z).
p(X) :- ( below(X, X) -> halt ; p(n(X)) ).
below(z, n(_)).
below(n(X), n(Y)) :- below(X, Y).
