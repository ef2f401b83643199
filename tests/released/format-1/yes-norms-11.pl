%query: p(g).
p(f(X)) :- atom_concat(X, '', Y), atom(Y), p(Y).
