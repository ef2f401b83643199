%query: p.
%expect: not-YES
%loops: p.
% The character is looked for in an open list that it holds.
:- use_module(library(dcg/basics)).
p :- string_without(S, _, [f(S)], _).
