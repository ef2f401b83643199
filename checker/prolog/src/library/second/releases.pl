% Models of the first edition that are not right for a later release, or for cyclic terms.

% Where 9.0.4 raises an error for a second argument that is no natural number, 10.1.10 fails.
succ(X, Y) :-
    (   nonvar(X)
    ->  natural_(X), \+ ( nonvar(Y), \+ ( integer(Y), Y >= 0 ), inexact_ ), Y is X + 1
    ;   natural_(Y), Y > 0, X is Y - 1
    ).

% 10.1.10 gives a partial list each length in turn.
random_member(X, List) :- inexact_, closed_(List), one_(List, X).

% Both releases take the next value from the result before they call the goal; 10.1.12 does not.
:- meta_predicate scanl(3, ?, ?, ?).
scanl(_, [], V, [V]).
scanl(G, [A|As], U, [U|Vs]) :-
    ( '$any'([]) -> Vs = [V|_] ; true ), call(G, A, U, V), scanl(G, As, V, Vs).

acyclic_term(T) :- ( ground(T) -> true ; '$any'([]) ).
cyclic_term(T) :- \+ acyclic_term(T).

% The real one does not undo an attempt that binds an index which occurs in the other arguments.
arg(I, T, X) :-
    \+ ( \+ compound(T), throw(error) ), \+ ( nonvar(I), \+ ( integer(I), I >= 0 ), throw(error) ),
    compound(T), ( var(I), \+ unify_with_occurs_check(I, f(T, X)) -> '$any'(T-X) ; true ),
    ( '$arguments'(T, Args), position_(Args, J, Y), I-X = J-Y ).
