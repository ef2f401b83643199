%query: p(var).
p(D) :- between(1, inf, D), reach(a, d, D).
link(a, b).
link(b, a).
link(b, c).
reach(X, X, _).
reach(X, Z, D) :- D > 0, link(X, Y), E is D - 1, reach(Y, Z, E).
