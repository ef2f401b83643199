%query: p(int,int).
p(X, Y) :- X < Y, Z is X + 1, p(Z, Y).
