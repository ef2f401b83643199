%query: p(g,g).
p(s(X), _) :- p(X, s(0)).
p(X, s(Y)) :- p(X, Y).
