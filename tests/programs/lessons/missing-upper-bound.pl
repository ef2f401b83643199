%query: range(int,int,f).
%expect: NO
%repair: add `Low < High` before `Next is Low + 1`
range(High, High, [High]).
range(Low, High, [Low|Rest]) :- Next is Low + 1, range(Next, High, Rest).
