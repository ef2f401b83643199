%query: p(g).
%expect: not-YES
%loops: p([0'a]).
% blanks//0 succeeds where there is no blank.
:- use_module(library(dcg/basics)).
p(Codes) :- phrase(gaps, Codes).
gaps --> eos, !.
gaps --> blanks, gaps.
