%query: p(g,g).
p(s(X), Y) :- p(Y, X).
