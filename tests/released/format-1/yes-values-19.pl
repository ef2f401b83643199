%query: p(int).
p(X) :- X > 0, Y is \ X, p(Y).
