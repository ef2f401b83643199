%query: p(int,int).
p(X, Y) :- X > 0, X < 99, Y > 1, Z is X * Y, p(Z, Y).
