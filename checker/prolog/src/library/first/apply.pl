% Calling a goal on each element of a list.

:- meta_predicate maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?).
maplist(_, []).
maplist(G, [A|As]) :- call(G, A), maplist(G, As).
maplist(_, [], []).
maplist(G, [A|As], [B|Bs]) :- call(G, A, B), maplist(G, As, Bs).
maplist(_, [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs]) :- call(G, A, B, C), maplist(G, As, Bs, Cs).
maplist(_, [], [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs], [D|Ds]) :- call(G, A, B, C, D), maplist(G, As, Bs, Cs, Ds).

:- meta_predicate foldl(3, ?, ?, ?), foldl(4, ?, ?, ?, ?), foldl(5, ?, ?, ?, ?, ?).
foldl(_, [], V, V).
foldl(G, [A|As], U, W) :- call(G, A, U, V), foldl(G, As, V, W).
foldl(_, [], [], V, V).
foldl(G, [A|As], [B|Bs], U, W) :- call(G, A, B, U, V), foldl(G, As, Bs, V, W).
foldl(_, [], [], [], V, V).
foldl(G, [A|As], [B|Bs], [C|Cs], U, W) :- call(G, A, B, C, U, V), foldl(G, As, Bs, Cs, V, W).

:- meta_predicate scanl(3, ?, ?, ?).
scanl(_, [], V, [V]).
scanl(G, [A|As], U, [U, V|Vs]) :- call(G, A, U, V), scanl(G, As, V, [V|Vs]).

:- meta_predicate include(1, ?, ?), exclude(1, ?, ?).
:- meta_predicate partition(1, ?, ?, ?), partition(2, ?, ?, ?, ?).
include(G, Xs, In) :- partition(G, Xs, In, _).
exclude(G, Xs, Out) :- partition(G, Xs, _, Out).
partition(_, [], [], []).
partition(G, [X|Xs], In, Out) :-
    (   call(G, X)
    ->  In = [X|More], partition(G, Xs, More, Out)
    ;   Out = [X|More], partition(G, Xs, In, More)
    ).
partition(_, [], [], [], []).
partition(G, [X|Xs], Less, Equal, Greater) :-
    call(G, X, Order),
    (   Order = (<) -> Less = [X|More], partition(G, Xs, More, Equal, Greater)
    ;   Order = (=) -> Equal = [X|More], partition(G, Xs, Less, More, Greater)
    ;   Order = (>) -> Greater = [X|More], partition(G, Xs, Less, Equal, More)
    ;   throw(error)
    ).

:- meta_predicate convlist(2, ?, ?).
convlist(_, [], []).
convlist(G, [X|Xs], Ys) :- ( call(G, X, Y) -> Ys = [Y|More] ; Ys = More ), convlist(G, Xs, More).

:- meta_predicate map_list_to_pairs(2, ?, ?).
map_list_to_pairs(_, [], []).
map_list_to_pairs(G, [X|Xs], [K-X|Pairs]) :- call(G, X, K), map_list_to_pairs(G, Xs, Pairs).
