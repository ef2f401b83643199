%query: p(int).
p(X) :- X >= 0, q(X, 1).
q(X, D) :- X >= 0, Y is X - D, q(Y, D).
