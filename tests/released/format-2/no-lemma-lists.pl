%query: goal: p([]).
p(L) :- size(L, N), cat(L, [N], M), size(M, n(N)), p(M).
cat([], Ys, Ys).
cat([X|Xs], Ys, [X|Zs]) :- cat(Xs, Ys, Zs).
size([], z).
size([_|Xs], n(N)) :- size(Xs, N).
