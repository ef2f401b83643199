%query: ticks(nat,var).
ticks(0, []) :- !.
ticks(N, [tick|T]) :- M is N - 1, ticks(M, T).
