%query: app(g,g,f).
%expect: NO
%repair: move `Front = [H|T]` and `Whole = [H|Rest]` before `app(T, Back, Rest)`
app([], Back, Back).
app(Front, Back, Whole) :-
    app(T, Back, Rest),
    Front = [H|T],
    Whole = [H|Rest].
