%query: p(g).
p(X) :- missing(X), p(X).
