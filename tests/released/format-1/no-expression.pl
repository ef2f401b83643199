%query: p(g).
p(X) :- X < 1, p(X - 1).
