%query: seats(f,int).
:- use_module(library(clpfd)).
seats([], 0).
seats([_|Row], Count) :-
    seats(Row, Fewer),
    Count #= Fewer + 1.
