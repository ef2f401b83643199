%query: squares(int,int,f).

% squares(Low, High, Squares): the squares of Low, Low + 1, ..., High.
squares(Low, High, []) :-
    Low > High.
squares(Low, High, [Square|Squares]) :-
    Low =< High,
    Square is Low * Low,
    Next is Low + 1,
    squares(Next, High, Squares).
