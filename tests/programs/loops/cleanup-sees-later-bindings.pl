%query: p.
%expect: not-YES
%loops: p.
% The cleanup runs at the cut, after X was bound.
p :- call_cleanup(member(_, [1, 2]), q(X)), X = b, !.
q(a) :- !.
q(X) :- q(X).
