%query: labels(list,f).
labels([], []).
labels([X|Xs], [S|Ss]) :- swritef(S, 'item %w', [X]), writef('%w\n', [S]), labels(Xs, Ss).
