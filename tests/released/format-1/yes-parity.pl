%query: p(int,int).
p(X, Y) :- 2 * X =:= 2 * Y + 1, p(X, Y).
