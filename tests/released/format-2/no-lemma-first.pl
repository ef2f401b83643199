%query: p(g).
p(X) :- twice(X, Y), even(Y), p(n(X)).
twice(z, z).
twice(n(X), n(n(Y))) :- twice(X, Y).
even(z).
even(n(n(X))) :- even(X).
