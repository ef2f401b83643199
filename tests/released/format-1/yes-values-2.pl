%query: p(int).
p(X) :- X > 0, Y is X - 1, p(Y).
