%query: p(int).
p(X) :- X > 0, Y is X // 2, p(Y).
