%query: bits(int,f).
:- use_module(library(clpfd)).
bits(0, []).
bits(N, [Bit|Bits]) :- N #> 0, Bit #= N /\ 1, M #= N >> 1, bits(M, Bits).
