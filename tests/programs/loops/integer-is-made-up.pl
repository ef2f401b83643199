%query: p(f).
%expect: not-YES
%loops: p(_).
% integer//1 never comes to the end of a partial list.
:- use_module(library(dcg/basics)).
p(Codes) :- phrase(integer(_), Codes, _).
