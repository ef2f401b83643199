%query: p(int).
p(X) :- X > 0, Y is X /\ (X - 1), p(Y).
