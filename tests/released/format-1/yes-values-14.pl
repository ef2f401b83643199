%query: p(int).
p(X) :- X < -1, X > -99, Y is -(X * X), p(Y).
