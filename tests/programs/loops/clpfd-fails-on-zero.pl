%query: p(int).
%expect: not-YES
%loops: p(0).
% Where is/2 raises an error, the constraint fails.
:- use_module(library(clpfd)).
p(X) :- _ #= 1 // X, !.
p(X) :- p(X).
