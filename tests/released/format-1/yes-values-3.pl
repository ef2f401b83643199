%query: p(g).
p(X) :- X > 0, p(X - 1).
