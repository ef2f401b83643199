%query: p(f).
%expect: not-YES
%loops: p(_).
% digits//1 fills a partial list for ever, where blanks//0 stops.
:- use_module(library(dcg/basics)).
p(Codes) :- phrase(digits(_), Codes).
