%query: halve(int,f).
%expect: NO
%repair: add `N > 0` before `M is N - 2`
halve(0, Half) :- !, Half = 0.
halve(N, Half) :- M is N - 2, halve(M, Less), Half is Less + 1.
