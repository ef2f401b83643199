%query: bits(int).
%expect: not-YES
%loops: bits(-1).
:- use_module(library(clpfd)).
bits(N) :- N #\= 0, M #= N >> 1, bits(M).
