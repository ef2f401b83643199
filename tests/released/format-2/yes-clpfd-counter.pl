%query: stars(int,f).
:- use_module(library(clpfd)).
stars(0, []).
stars(N, [*|T]) :- N #> 0, M #= N - 1, stars(M, T).
