%query: p(int,int).
p(X, Y) :- X > 0, A is X + Y, B is Y - 1, p(A, B).
