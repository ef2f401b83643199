%query: fact(int,f).
%expect: NO
%repair: add `N > 0` before `M is N - 1`
fact(0, 1).
fact(N, F) :-
    M is N - 1,
    fact(M, G),
    F is N * G.
