%query: p(g,g).
p(X, w(w(w(Y)))) :- p(w(w(X)), w(Y)).
p(X, w(w(z))) :- p(z, w(w(w(w(X))))).
