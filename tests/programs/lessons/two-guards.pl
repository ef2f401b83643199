%query: steps(int,f).
%expect: NO
%repair: add `N > 0` before `M is N - 1`, and likewise in one more clause
steps(0, []).
steps(N, [one|Rest]) :- M is N - 1, steps(M, Rest).
steps(N, [two|Rest]) :- M is N - 2, steps(M, Rest).
