%query: p(int).
p(X) :- between(1, X, _).
