%query: p.
%expect: not-YES
%loops: p.
% A directive of format/2 is given a new meaning.
:- format_predicate(w, q(_, _)).
p :- format("~w", [a]).
q(X, Y) :- q(X, Y).
