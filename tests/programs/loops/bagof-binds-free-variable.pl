%query: p.
%expect: not-YES
%loops: p.
% bagof/3 binds Y, so the first clause of q/1 does not cut.
p :- bagof(X, member(X-Y, [1-b]), _), q(Y).
q(a) :- !.
q(Y) :- q(Y).
