%query: p(int).
p(X) :- abs(X) > 0, Y is abs(X) - 1, p(Y).
