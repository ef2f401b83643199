%query: p(int).
p(X) :- X > 0, X < 99, Y is X << 1, p(Y).
