%query: p.
%expect: not-YES
%loops: p.
% Binding X binds Y.
:- use_module(library(clpfd)).
p :- Y #= X + 1, X = 1, nonvar(Y), p.
