%query: p(int,int).
p(X, Y) :- Y > 0, Z is X mod Y, p(Y, Z).
