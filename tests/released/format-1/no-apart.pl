%query: p(f,g).
p(w(X), A) :- p(X, w(A)).
