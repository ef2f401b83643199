%query: p(g,g).
p(z, Y) :- p(w(Y), w(Y)).
p(w(X), Y) :- p(X, Y).
