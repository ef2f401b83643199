%query: row(g,f).
%expect: YES
% An option with a default, and a new name for each cell.
row(Options, Cells) :-
    option(width(N), Options, 3), must_be(nonneg, N), length(Cells, N), maplist(gensym(cell), Cells).
