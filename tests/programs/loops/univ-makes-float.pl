%query: p.
%expect: not-YES
%loops: p.
% =.. can make a term that evaluates to a float, to which adding 1 does nothing.
p :- atom_codes(F, `exp`), E =.. [F, 50], X is E, q(X).
q(X) :- X > 0, Y is X - 1, q(Y).
