%query: p(f,g).
p(X, A) :- X = f(A, Y), p(Y, w(A)).
