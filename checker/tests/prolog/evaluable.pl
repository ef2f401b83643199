% What SWI-Prolog's arithmetic does, for tests/arithmetic.rs.

% For each function: whether it takes integers to one fixed integer or an error, and whether it
% raises an error for every other number.
functions :-
    forall(current_arithmetic_function(F),
           ( functor(F, Name, Arity),
             bit(\+ ( with_integers(F), value(F, V), V \== error, \+ ( integer(V), value(F, V) ) ), Keeps),
             bit(\+ ( with_other_number(F), value(F, V), V \== error ), Needs),
             format("function((~q), ~d, ~d, ~d)~n", [Name, Arity, Keeps, Needs]) )).

with_integers(F) :- F =.. [_|Args], maplist([N]>>member(N, [-7, -1, 0, 1, 2, 70]), Args).

with_other_number(F) :-
    F =.. [_|Args], select(Other, Args, Rest), maplist(=(2), Rest),
    member(Other, [2.0, 0.5, 1r2, inf, nan]).

% The result of each expression in A and B, on a grid.
results(Expressions) :-
    forall(( nth0(At, Expressions, E), term_variables(E, Vs), between(-5, 5, A), between(-3, 3, B),
             ( Vs = [A] ; Vs = [A, B] ), value(E, V) ),
           format("result(~d, ~d, ~d, ~q)~n", [At, A, B, V])).

value(E, V) :- catch(V0 is E, _, V0 = error), V = V0.

bit(Goal, Bit) :- ( Goal -> Bit = 1 ; Bit = 0 ).
