%query: p(f,f).
p(X, A) :- p(X, f(X, A)).
