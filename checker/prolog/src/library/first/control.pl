% Control, and the helpers that all topics use.

% Succeeds once, where the real predicate may raise an error.
inexact_ :- \+ ( '$any'([]), fail ).

% Fails, where the real predicate may raise an error.
unsure_ :- '$any'([]), fail.

% A list of any length. A loop over it ends, whatever its other arguments are.
steps_(Steps) :- findall(step, '$any'([]), Steps).

% L is a list of fixed length.
list_(L) :- '$any'([]), findall(_, '$any'([]), L).

% Never ends if L is a partial list, so that the goals after it need not be right for one.
closed_(L) :- \+ ( spine_(L), fail ).
spine_([_|T]) :- spine_(T).

% T is ground afterwards.
known_(T) :- '$any'(T), ground(T).

% Out is made of parts of In and of constants.
derived_(In, Out) :- ( ground(In) -> known_(Out) ; '$any'(In-Out) ).

:- meta_predicate not(0), once(0), ignore(0), forall(0, 0).
not(G) :- \+ G.
once(G) :- call(G), !.
ignore(G) :- ( call(G) -> true ; true ).
forall(C, A) :- \+ ( C, \+ A ).

repeat.
repeat :- repeat.

:- meta_predicate $(0).
$(G) :- inexact_, ( call(G) -> true ; throw(error) ).

:- meta_predicate phrase(//, ?).
phrase(Body, List) :- phrase(Body, List, []).

:- meta_predicate catch_with_backtrace(0, ?, 0).
catch_with_backtrace(G, Ball, Recovery) :- inexact_, catch(G, Ball, Recovery).

% The cleanup may run as late as a cut in the caller, with any bindings made by then.
:- meta_predicate setup_call_cleanup(0, 0, 0), call_cleanup(0, 0).
setup_call_cleanup(Setup, G, Cleanup) :- inexact_, once(Setup), call_cleanup(G, Cleanup).
call_cleanup(G, Cleanup) :- \+ ( '$any'(Cleanup), once(Cleanup), fail ), call(G), '$any'(Cleanup).

:- meta_predicate findall(?, 0, -, ?).
findall(T, G, List, Tail) :- inexact_, findall(T, G, Found), append(Found, Tail, List).

% Calls a goal without its prefixes `Variables^`.
:- meta_predicate quantified_(0).
quantified_(M:G) :- ( G = _^Inner -> quantified_(M:Inner) ; call(M:G) ).

:- meta_predicate bagof(?, ^, -), setof(?, ^, -).
bagof(T, G, Bag) :-
    inexact_, findall(T, quantified_(G), Found), '$any'(G-Found), some_(Found, Some),
    Some = [_|_], Bag = Some.
setof(T, G, Set) :- bagof(T, G, Set).

% The result may get its shape before the goal runs.
:- meta_predicate aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -).
aggregate_all(How, G, Result) :-
    inexact_, nonvar(How),
    (   How = count -> findall(one, G, Found), size_(Found, Value)
    ;   ( How = bag(T) ; How = set(T) ) -> findall(T, quantified_(G), Found), some_(Found, Value)
    ;   '$any'(How), '$any'(Result), findall(one, ( G ; quantified_(G) ), _),
        Value = Result, '$any'(How-Result)
    ),
    Result = Value.
aggregate_all(How, _, G, Result) :-
    inexact_,
    (   nonvar(How), ( How = bag(T) ; How = set(T) )
    ->  findall(T, quantified_(G), Found), some_(Found, Value), Result = Value
    ;   '$any'(How), findall(one, quantified_(G), _), '$any'(How-Result)
    ).

% An unbound part of the template becomes `sum(_)` before the goal runs.
:- meta_predicate aggregate(?, ^, -), aggregate(?, ?, ^, -).
aggregate(How, G, Result) :- '$any'(How), findall(one, quantified_(G), _), '$any'(How-G-Result).
aggregate(How, Key, G, Result) :- aggregate(How-Key, G, Result).

% The count is left open, so the goal itself must end.
:- meta_predicate limit(?, 0).
limit(_, G) :- '$any'([]), call(G), ( '$any'([]) -> ! ; true ).
