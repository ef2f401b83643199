%query: p(int).
p(X) :- X > 0, Y is min(X, X - 1), p(Y).
