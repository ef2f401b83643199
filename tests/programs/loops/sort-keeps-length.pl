%query: p(g).
%expect: not-YES
%loops: p([a]).
% sort/2 need not drop anything.
p([X|Xs]) :- sort([X|Xs], Ys), p(Ys).
