% More predicates that call a goal.

:- meta_predicate time(0), call_time(0, -), with_mutex(?, 0).
time(G) :- no_message_hook_, inexact_, call(G).
call_time(G, Time) :- inexact_, call(G), '$any'(Time).
with_mutex(_, G) :- inexact_, once(G).

:- meta_predicate call_dcg(//, ?, ?).
call_dcg(Body, State, Next) :- phrase(Body, State, Next).

:- meta_predicate apply(:, ?).
apply(G, Args) :-
    inexact_,
    (   Args = [] -> call(G)
    ;   Args = [A] -> call(G, A)
    ;   Args = [A, B] -> call(G, A, B)
    ;   Args = [A, B, C] -> call(G, A, B, C)
    ;   unknown_
    ).

:- meta_predicate foldl(6, ?, ?, ?, ?, ?, ?).
foldl(_, [], [], [], [], V, V).
foldl(G, [A|As], [B|Bs], [C|Cs], [D|Ds], U, W) :-
    call(G, A, B, C, D, U, V), foldl(G, As, Bs, Cs, Ds, V, W).

% Any of the answers may be dropped.
:- meta_predicate distinct(0), distinct(?, 0), reduced(0), offset(?, 0), call_nth(0, ?).
distinct(G) :- inexact_, call(G), '$any'([]).
distinct(_, G) :- distinct(G).
reduced(G) :- distinct(G).
offset(_, G) :- distinct(G).
call_nth(G, N) :- distinct(G), '$any'(N), integer(N), N >= 1.

:- meta_predicate order_by(?, 0), group_by(?, ?, 0, -).
order_by(Order, G) :-
    inexact_, findall(G, G, Found), ( ground(Found) -> known_(G) ; true ), '$any'(Order-G).
group_by(_, T, G, Bag) :- bagof(T, G, Bag).

% The goal is left out if the program is optimised, and at the top level its error starts the tracer.
:- meta_predicate assertion(0).
assertion(G) :- no_message_hook_, no_portray_, \+ ( '$any'([]), once(G), fail ).
