%query: p(int,f).
p(X, Y) :- X > 100, Y is X - 10.
p(X, Y) :- X =< 100, A is X + 11, p(A, B), p(B, Y).
