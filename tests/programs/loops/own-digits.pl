%query: p(g).
%expect: not-YES
%loops: p([]).
% The program's digits//1 overrides the import.
:- use_module(library(dcg/basics)).
p(Codes) :- phrase(digits(_), Codes).
digits(Ds) --> digits(Ds).
