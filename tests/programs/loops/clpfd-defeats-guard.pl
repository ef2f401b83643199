%query: p.
%expect: not-YES
%loops: p.
% A constrained variable is no longer sure to unify.
:- use_module(library(clpfd)).
p :- X #> 0, zero(X).
zero(0) :- !.
zero(X) :- zero(X).
