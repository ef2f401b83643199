% Random clauses that start with unifications. Prints those that do something else when they are
% compiled than when their bodies are called.

:- style_check([-singleton, -no_effect]).
:- dynamic made/3.

miscompiled(Count) :-
    set_random(seed(1)),
    forall(between(1, Count, N), make(N)),
    with_output_to(string(Text), forall(made(Name, Args, Body), show(Name, Args, Body))),
    open_string(Text, Stream),
    load_files(made, [stream(Stream)]),
    forall(( made(Name, Args, Body), \+ \+ differs(Name, Args, Body) ), show(q, Args, Body)).

make(N) :-
    Variables = [X, Y, Z, _],
    maplist(argument(Variables), [X, Y, Z], Args),
    random_between(1, 4, Length),
    length(Goals, Length),
    maplist(goal(Variables), Goals),
    comma_list(Body, Goals),
    atom_concat(q, N, Name),
    assertz(made(Name, Args, Body)).

argument(Variables, Own, Argument) :- ( maybe(0.8) -> Argument = Own ; term(Variables, Argument) ).

term(Variables, Term) :-
    random_member(V, Variables),
    random_member(W, Variables),
    random_member(Term, [V, V, a, f(V), f(V), g(V, W), _]).

goal(Variables, Goal) :-
    random_member(V, Variables),
    term(Variables, T),
    term(Variables, U),
    random_member(Goal, [V = T, V = T, V = T, V = T, T = V, T = V, U = T, true, nonvar(V), (V = T, true)]).

show(Name, Args, Body) :-
    Head =.. [Name|Args],
    format("~k.~n", [(Head :- Body)]).

differs(Name, Args, Body) :-
    member(A, [_, a, f(_)]),
    member(B, [_, a, f(_), A]),
    member(C, [_, b, g(_, _), A]),
    findall([A, B, C], ( Args = [A, B, C], Body ), Called),
    findall([A, B, C], call(Name, A, B, C), Compiled),
    Called \=@= Compiled.
