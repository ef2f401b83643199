%query: p(int).
p(X) :- X < 0, Y is 1 rem X, p(Y).
