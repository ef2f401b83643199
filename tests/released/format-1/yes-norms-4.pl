%query: p(g).
p(f(f(A, B), C)) :- p(f(A, f(B, C))).
