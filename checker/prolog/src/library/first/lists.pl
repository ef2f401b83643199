% Lists and pairs.

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
append(Lists, All) :- list_(Lists), joined_(Lists, All).
joined_([], []).
joined_([List|Lists], All) :- append(List, Rest, All), joined_(Lists, Rest).

prefix(Part, Whole) :- append(Part, _, Whole).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

% It ends on a partial list too, which a proof can see only if the steps are counted. But an X
% that holds the open tail fails the occurs check at each new element.
memberchk(X, List) :-
    (   ground(List)
    ->  found_(X, List)
    ;   steps_(Steps), ( ground(X) -> true ; closed_(List) ), reached_(Steps, X, List)
    ).
found_(X, List) :-
    ( List = [Y|Ys] -> ( X = Y -> true ; found_(X, Ys) ) ; List \== [], throw(error) ).
reached_([], X, [X|_]).
reached_([_|Steps], X, [_|Xs]) :- reached_(Steps, X, Xs).

length(List, N) :-
    (   nonvar(N)
    ->  natural_(N), ( of_length_(List, N) -> true ; unsure_ )
    ;   counted_(List, 0, N)
    ).
of_length_([], 0).
of_length_([_|Xs], N) :- N > 0, M is N - 1, of_length_(Xs, M).
counted_(List, _, N) :- List == N, !, fail.
counted_(List, _, _) :- List \= [], List \= [_|_], throw(error).
counted_([], N, N).
counted_([_|Xs], K, N) :- Next is K + 1, counted_(Xs, Next, N).

% The length of a list that is known to be one.
size_([], 0).
size_([_|Xs], N) :- size_(Xs, M), N is M + 1.

proper_length(List, N) :- list_(List), size_(List, N).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).
select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, List, Rest) :- inexact_, once(select(X, List, Left)), Rest = Left.
selectchk(X, Xs, Y, Ys) :- once(select(X, Xs, Y, Ys)).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Zs]) :- nextto(X, Y, Zs).

last([X], X).
last([_|Xs], X) :- last(Xs, X).

reverse(Xs, Ys) :- same_length(Xs, Ys), onto_(Xs, [], Ys).
onto_([], Ys, Ys).
onto_([X|Xs], Seen, Ys) :- onto_(Xs, [X|Seen], Ys).

permutation(Xs, Ys) :- ( same_length(Xs, Ys), arranged_(Xs, Ys) ; unsure_ ).
arranged_([], []).
arranged_(Xs, [Y|Ys]) :- select(Y, Xs, Rest), arranged_(Rest, Ys).

% The elements with their positions, from 1.
position_([X|_], 1, X).
position_([_|Xs], I, X) :- position_(Xs, J, X), I is J + 1.

nth0(I, List, X) :- nth_(0, I, List, X, _).
nth0(I, List, X, Rest) :- ( nth_(0, I, List, X, Rest) ; past_(List, Rest) ).
nth1(I, List, X) :- nth_(1, I, List, X, _).
nth1(I, List, X, Rest) :- ( nth_(1, I, List, X, Rest) ; past_(List, Rest) ).
nth_(Base, I, List, X, Rest) :-
    (   nonvar(I)
    ->  ( integer(I), I >= Base -> small_(I), Skip is I - Base, at_(Skip, List, X, Rest) ; unsure_ )
    ;   each_(List, Base, I, X, Rest)
    ).
% An index beyond 64 bits may raise an error.
small_(I) :- \+ ( I > 1 << 60, unsure_ ).
% If the element does not match, the real ones go on past the index for as long as both lists do.
past_(Xs, Ys) :- '$any'([]), same_length(Xs, Ys), fail.
at_(0, [X|Xs], X, Xs).
at_(N, [Y|Xs], X, [Y|Rest]) :- N > 0, M is N - 1, at_(M, Xs, X, Rest).
each_([X|Xs], I, I, X, Xs).
each_([Y|Xs], K, I, X, [Y|Rest]) :- Next is K + 1, each_(Xs, Next, I, X, Rest).

delete([], _, []).
delete([Y|Ys], X, Kept) :- ( Y \= X -> Kept = [Y|Rest] ; Kept = Rest ), delete(Ys, X, Rest).

subtract(Xs, Ys, Zs) :- inexact_, closed_(Xs), sifted_(Xs, Ys, _, Zs, []).
intersection(Xs, Ys, Zs) :- inexact_, closed_(Xs), sifted_(Xs, Ys, Zs, _, []).
union(Xs, Ys, Zs) :- inexact_, closed_(Xs), sifted_(Xs, Ys, _, Zs, Ys).
subset(Xs, Ys) :- inexact_, closed_(Xs), sifted_(Xs, Ys, _, [], []).
sifted_([], _, [], End, End).
sifted_([X|Xs], Ys, In, Out, End) :-
    (   memberchk(X, Ys)
    ->  In = [X|More], sifted_(Xs, Ys, More, Out, End)
    ;   Out = [X|More], sifted_(Xs, Ys, In, More, End)
    ).

flatten(Tree, List) :-
    (   ground(Tree)
    ->  leaves_(Tree, Leaves, []), List = Leaves
    ;   list_(List), '$any'(Tree-List)
    ).
leaves_(Tree, Leaves, End) :-
    (   Tree = [Left|Right] -> leaves_(Left, Leaves, Middle), leaves_(Right, Middle, End)
    ;   Tree = [] -> Leaves = End
    ;   Leaves = [Tree|End]
    ).

is_set(List) :- list_(List).

list_to_set(List, Set) :- sort(List, Set).

sum_list(Xs, Sum) :- list_(Xs), summed_(Xs, 0, Total), Sum = Total.
summed_([], Sum, Sum).
summed_([X|Xs], Before, Sum) :- After is Before + X, summed_(Xs, After, Sum).

sumlist(Xs, Sum) :- sum_list(Xs, Sum).

max_list(List, Max) :- list_(List), List = [X|Xs], greatest_(Xs, X, Found), Max = Found.
greatest_([], Max, Max).
greatest_([X|Xs], Before, Max) :- After is max(Before, X), greatest_(Xs, After, Max).

min_list(List, Min) :- list_(List), List = [X|Xs], least_(Xs, X, Found), Min = Found.
least_([], Min, Min).
least_([X|Xs], Before, Min) :- After is min(Before, X), least_(Xs, After, Min).

:- meta_predicate max_member(2, ?, ?), min_member(2, ?, ?).
max_member(X, List) :- list_(List), one_(List, X).
min_member(X, List) :- max_member(X, List).
random_member(X, List) :- max_member(X, List).
one_([X|_], X) :- '$any'([]).
one_([_|Xs], X) :- one_(Xs, X).
max_member(G, Max, List) :-
    inexact_,
    (   List = [X, Y|Zs] -> ( call(G, Y, X) -> Z = X ; Z = Y ), max_member(G, Max, [Z|Zs])
    ;   List = [Max]
    ).
min_member(G, Min, List) :-
    inexact_,
    (   List = [X, Y|Zs] -> ( call(G, X, Y) -> Z = X ; Z = Y ), min_member(G, Min, [Z|Zs])
    ;   List = [Min]
    ).

clumped([], []).
clumped([X|Xs], [X-N|Runs]) :- run_(Xs, X, 1, N, Runs).
run_(Xs, X, Seen, N, Runs) :-
    (   Xs = [Y|Ys], Y == X -> Next is Seen + 1, run_(Ys, X, Next, N, Runs)
    ;   N = Seen, clumped(Xs, Runs)
    ).

option(Option, Options) :- derived_(Options, Option).
option(Option, Options, Default) :-
    ( option(Option, Options) ; '$any'([]), arg(1, Option, Default) ).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

transpose_pairs(Pairs, Transposed) :-
    inexact_, pairs_keys_values(Pairs, Ks, Vs), pairs_keys_values(Swapped, Vs, Ks),
    msort(Swapped, Transposed).

group_pairs_by_key(Pairs, Groups) :-
    inexact_, closed_(Pairs), grouped_(Pairs, Found), Groups = Found.
grouped_([], []).
grouped_([K-V|Pairs], [K-[V]|Groups]) :- '$any'([]), grouped_(Pairs, Groups).
grouped_([K-V|Pairs], [K-[V|Vs]|Groups]) :- '$any'([]), grouped_(Pairs, [K-Vs|Groups]).
