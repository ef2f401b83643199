% Counting.

integer_(N) :- ( integer(N) -> true ; throw(error) ).
natural_(N) :- ( integer(N), N >= 0 -> true ; throw(error) ).

between(Low, High, X) :-
    integer_(Low),
    (   integer(High)
    ->  ( nonvar(X) -> integer_(X), Low =< X, X =< High ; up_to_(Low, High, X) )
    ;   High \== inf, High \== infinite
    ->  throw(error)
    ;   ( High = inf ; High = infinite ),
        ( nonvar(X) -> integer_(X), Low =< X ; up_from_(Low, X) )
    ).
up_to_(Low, High, Low) :- Low =< High.
up_to_(Low, High, X) :- Low < High, Next is Low + 1, up_to_(Next, High, X).
up_from_(Low, Low).
up_from_(Low, X) :- Next is Low + 1, up_from_(Next, X).

succ(X, Y) :-
    (   nonvar(X)
    ->  natural_(X), \+ ( nonvar(Y), natural_(Y), fail ), Y is X + 1
    ;   natural_(Y), Y > 0, X is Y - 1
    ).

plus(X, Y, Z) :-
    (   var(X) -> integer_(Y), integer_(Z), X is Z - Y
    ;   var(Y) -> integer_(X), integer_(Z), Y is Z - X
    ;   integer_(X), integer_(Y), \+ ( nonvar(Z), integer_(Z), fail ), Z is X + Y
    ).

numlist(Low, High, List) :- integer_(Low), integer_(High), Low =< High, range_(Low, High, List).
range_(Low, High, [Low|Rest]) :-
    ( Low < High -> Next is Low + 1, range_(Next, High, Rest) ; Rest = [] ).

random(X) :- '$any'(X), number(X).
random_between(Low, High, X) :- '$any'(X), integer(X), Low =< X, X =< High.
