%query: p(f(nat,var)).
p(f(X, Y)) :- p(f(X, Y)).
