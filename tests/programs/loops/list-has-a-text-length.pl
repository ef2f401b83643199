%query: p(g).
%expect: not-YES
%loops: p([a]).
% atom_length/2 takes a list of characters too.
p(X) :- atom_length(X, 1), compound(X), p(X).
