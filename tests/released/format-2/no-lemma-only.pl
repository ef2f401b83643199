%query: goal: p(z).
p(X) :- twice(X, Y), Y = a.
p(X) :- p(n(X)).
twice(z, z).
twice(n(X), n(n(Y))) :- twice(X, Y).
