% Testing, comparing and taking apart terms.

var(X) :- \+ nonvar(X).

\=(X, Y) :- \+ X = Y.

\==(X, Y) :- \+ X == Y.

% A dict is compound, and not callable.
callable(X) :- ( atom(X) -> true ; compound(X), '$any'([]) ).

float(X) :- number(X), \+ integer(X), '$any'([]).
rational(X) :- ( integer(X) -> true ; float(X) ).
string(X) :- atomic(X), \+ atom(X), \+ number(X), X \== [], '$any'([]).
% These two belong to library(dcg/basics).
float(X, Text, Rest) :- number(X, Text, Rest).
string(Codes, Text, Rest) :- append(Codes, Rest, Text).

is_list(L) :- ( L == [] -> true ; compound(L), L = [_|T], list_(T) ).

% Unification has the occurs check.
acyclic_term(_).
cyclic_term(_) :- fail.

=@=(X, Y) :- ( X == Y -> true ; \+ ground(X), \+ ground(Y), '$any'([]) ).
\=@=(X, Y) :- \+ X =@= Y.
?=(X, Y) :- ( X == Y -> true ; X \= Y ).

% The standard order is followed on integers only.
@<(X, Y) :- X \== Y, ( integer(X), integer(Y) -> X < Y ; '$any'([]) ).
@>(X, Y) :- Y @< X.
@=<(X, Y) :- ( integer(X), integer(Y) -> X =< Y ; X == Y -> true ; '$any'([]) ).
@>=(X, Y) :- Y @=< X.

compare(Order, X, Y) :-
    \+ ( nonvar(Order), Order \== (<), Order \== (=), Order \== (>), throw(error) ),
    ( X == Y -> Order = (=) ; X @< Y -> Order = (<) ; Order = (>) ).

functor(T, Name, Arity) :-
    (   atomic(T) -> Name = T, Arity = 0
    ;   ( nonvar(T) -> true ; '$any'(T) ),
        '$arguments'(T, Args), '$any'(Name), atomic(Name), size_(Args, Arity)
    ).
compound_name_arity(T, Name, Arity) :- inexact_, functor(T, Name, Arity), compound(T).

'=..'(T, List) :-
    ( nonvar(T) -> true ; '$any'(T) ),
    '$any'(Name), List = [Name|Args], atomic(Name), '$arguments'(T, Args).
compound_name_arguments(T, Name, Args) :-
    inexact_, ( T =.. [Name|Args] ; Args = [], known_(T-Name) ), compound(T).

% The real one does not undo an attempt that binds an index which occurs in the other arguments.
arg(I, T, X) :-
    \+ ( \+ compound(T), throw(error) ), \+ ( nonvar(I), \+ ( integer(I), I >= 0 ), throw(error) ),
    compound(T), ( var(I), \+ I = f(T, X) -> '$any'(T-X) ; true ),
    ( '$arguments'(T, Args), position_(Args, J, Y), I-X = J-Y ).

sub_term(Sub, T) :-
    ( Sub = T ; compound(T), '$arguments'(T, Args), member(A, Args), sub_term(Sub, A) ).

term_variables(T, Vs) :- ( ground(T) -> inexact_, Vs = [] ; list_(Vs), '$any'(T-Vs) ).

numbervars(T, _, End) :- known_(T-End).

duplicate_term(T, Copy) :- copy_term(T, Copy).

% Skips some cells of a list.
'$skip_list'(N, List, Rest) :- steps_(Steps), skipped_(Steps, List, M, Tail), N-Rest = M-Tail.
skipped_([], Tail, 0, Tail).
skipped_([_|Steps], [_|List], N, Tail) :- skipped_(Steps, List, M, Tail), N is M + 1.

'$seek_list'(Index, List, Left, Rest) :-
    '$skip_list'(N, List, Rest), '$any'(Left), integer(Left), Left =:= Index - N.
