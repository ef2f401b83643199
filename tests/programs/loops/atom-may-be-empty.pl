%query: p(g).
%expect: not-YES
%loops: p([]).
% atom//1 writes no character for ''.
:- use_module(library(dcg/basics)).
p(Codes) :- atom('', Codes, Rest), p(Rest).
