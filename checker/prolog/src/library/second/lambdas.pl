% library(yall), as it runs when it is not compiled. Where compiling a lambda would change its
% meaning, the loader hides the clause.

% A copy of a lambda, in which only the free variables are shared.
copied_(Head, Body, Parameters, Copy) :-
    (   var(Head) -> throw(error)
    ;   Head = Free/Own -> braced_(Free), copy_term(Free-Own-Body, Free-Parameters-Copy)
    ;   copy_term(Head-Body, Parameters-Copy)
    ),
    '$either'(proper_(Parameters), true).
braced_(Free) :- ( nonvar(Free), ( Free = {_} ; Free = {} ) -> true ; throw(error) ).
proper_(List) :- ( List == [] -> true ; nonvar(List), List = [_|Rest] -> proper_(Rest) ; inexact_ ).

:- meta_predicate >>(?, :).
:- meta_predicate >>(?, :, ?).
:- meta_predicate >>(?, :, ?, ?).
:- meta_predicate >>(?, :, ?, ?, ?).
:- meta_predicate >>(?, :, ?, ?, ?, ?).
:- meta_predicate >>(?, :, ?, ?, ?, ?, ?).
>>(Head, Body) :-
    copied_(Head, Body, Ps, Goal),
    (   Ps = [] -> call(Goal)
    ;   unsure_
    ).
>>(Head, Body, A) :-
    copied_(Head, Body, Ps, Goal),
    (   Ps = [_] -> Ps = [A], call(Goal)
    ;   Ps = [] -> call(Goal, A)
    ;   unsure_
    ).
>>(Head, Body, A, B) :-
    copied_(Head, Body, Ps, Goal),
    (   Ps = [_, _] -> Ps = [A, B], call(Goal)
    ;   Ps = [_] -> Ps = [A], call(Goal, B)
    ;   Ps = [] -> call(Goal, A, B)
    ;   unsure_
    ).
>>(Head, Body, A, B, C) :-
    copied_(Head, Body, Ps, Goal),
    (   Ps = [_, _, _] -> Ps = [A, B, C], call(Goal)
    ;   Ps = [_, _] -> Ps = [A, B], call(Goal, C)
    ;   Ps = [_] -> Ps = [A], call(Goal, B, C)
    ;   Ps = [] -> call(Goal, A, B, C)
    ;   unsure_
    ).
>>(Head, Body, A, B, C, D) :-
    copied_(Head, Body, Ps, Goal),
    (   Ps = [_, _, _, _] -> Ps = [A, B, C, D], call(Goal)
    ;   Ps = [_, _, _] -> Ps = [A, B, C], call(Goal, D)
    ;   Ps = [_, _] -> Ps = [A, B], call(Goal, C, D)
    ;   Ps = [_] -> Ps = [A], call(Goal, B, C, D)
    ;   Ps = [] -> call(Goal, A, B, C, D)
    ;   unsure_
    ).
>>(Head, Body, A, B, C, D, E) :-
    copied_(Head, Body, Ps, Goal),
    (   Ps = [_, _, _, _, _] -> Ps = [A, B, C, D, E], call(Goal)
    ;   Ps = [_, _, _, _] -> Ps = [A, B, C, D], call(Goal, E)
    ;   Ps = [_, _, _] -> Ps = [A, B, C], call(Goal, D, E)
    ;   Ps = [_, _] -> Ps = [A, B], call(Goal, C, D, E)
    ;   Ps = [_] -> Ps = [A], call(Goal, B, C, D, E)
    ;   Ps = [] -> call(Goal, A, B, C, D, E)
    ;   unsure_
    ).

:- meta_predicate /(?, 0).
:- meta_predicate /(?, 1, ?).
:- meta_predicate /(?, 2, ?, ?).
:- meta_predicate /(?, 3, ?, ?, ?).
:- meta_predicate /(?, 4, ?, ?, ?, ?).
:- meta_predicate /(?, 5, ?, ?, ?, ?, ?).
/(Free, Body) :- freed_(Free, Body, Goal), call(Goal).
/(Free, Body, A) :- freed_(Free, Body, Goal), call(Goal, A).
/(Free, Body, A, B) :- freed_(Free, Body, Goal), call(Goal, A, B).
/(Free, Body, A, B, C) :- freed_(Free, Body, Goal), call(Goal, A, B, C).
/(Free, Body, A, B, C, D) :- freed_(Free, Body, Goal), call(Goal, A, B, C, D).
/(Free, Body, A, B, C, D, E) :- freed_(Free, Body, Goal), call(Goal, A, B, C, D, E).
freed_(Free, Body, Copy) :- braced_(Free), copy_term(Free-Body, Free-Copy).
