%query: p(int).
p(X) :- X > 0, q(X).
q(X) :- Y is X - 1, p(Y).
q(X) :- X > 0, Y is X - 1, q(Y).
