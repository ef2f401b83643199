%query: scaled(list,f).
settings(_{factor: 3}).
scaled([], []).
scaled([X|Xs], [Y|Ys]) :- settings(S), Y is X * S.factor, scaled(Xs, Ys).
