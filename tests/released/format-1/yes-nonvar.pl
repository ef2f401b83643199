%query: p(f).
p(X) :- nonvar(X), q(X).
q(X) :- var(X), q(X).
