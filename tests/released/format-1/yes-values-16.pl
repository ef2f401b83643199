%query: p(int).
p(X) :- X =\= 0, Y is X - sign(X), p(Y).
