%query: sum(int,f).
%expect: NO
%repair: add `N > 0` before `M is N - 1`
sum(N, Sum) :-
    (   N =:= 0
    ->  Sum = 0
    ;   M is N - 1,
        sum(M, Less),
        Sum is Less + N
    ).
