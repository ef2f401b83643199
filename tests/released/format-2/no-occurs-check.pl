%query: p.
p :- X = f(X), !.
p :- p.
