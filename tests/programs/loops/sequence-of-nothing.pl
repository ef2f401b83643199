%query: p(list).
%expect: not-YES
%loops: p([]).
% An element that takes no input matches any number of times.
:- use_module(library(dcg/high_order)).
p(Text) :- phrase(sequence(nothing, _), Text).
nothing(_) --> [].
