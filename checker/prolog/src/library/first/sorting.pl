% Sorting, ordered sets and search trees. The order is left open; the elements are not.

msort(List, Sorted) :- list_(List), shuffled_(List, Result), Sorted = Result.
keysort(Pairs, Sorted) :- msort(Pairs, Sorted).
random_permutation(Xs, Ys) :- ( msort(Xs, Ys) ; msort(Ys, Xs) ).
shuffled_([], []).
shuffled_([X|Xs], Zs) :- shuffled_(Xs, Ys), inserted_(Ys, X, Zs).
inserted_(Ys, X, [X|Ys]) :- '$any'([]).
inserted_([Y|Ys], X, [Y|Zs]) :- inserted_(Ys, X, Zs).

sort(List, Sorted) :- list_(List), some_(List, Result), Sorted = Result.
sort(_, _, List, Sorted) :- sort(List, Sorted).
list_to_ord_set(List, Set) :- sort(List, Set).

% Some of the elements in any order, and at least one if there is one.
some_([], []).
some_([X|Xs], Zs) :- some_(Xs, Ys), placed_(Ys, X, Zs).
placed_(Ys, X, [X|Ys]) :- '$any'([]).
placed_([Y|Ys], X, [Z|Ys]) :- ( '$any'([]), Z = X ; '$any'([]), Z = Y ).
placed_([Y|Ys], X, [Y|Zs]) :- placed_(Ys, X, Zs).

% Any elements are compared, any finite number of times. The real one also accepts some terms that
% are no lists, such as `atom`, and binds nothing then.
:- meta_predicate predsort(3, ?, ?), compared_(?, 3, ?).
predsort(G, List, Sorted) :-
    list_(List), steps_(Steps), compared_(Steps, G, List), some_(List, Result), Sorted = Result.
predsort(_, Other, _) :- '$any'([]), nonvar(Other), Other \= [], Other \= [_|_].
compared_(_, _, _) :- '$any'([]).
compared_([_|Steps], G, List) :-
    one_(List, X), one_(List, Y), call(G, Order, X, Y), '$any'(Order), compared_(Steps, G, List).

ord_empty([]).
is_ordset(Set) :- list_(Set).
ord_seteq(A, B) :- A == B.

% Tests on two sets.
ord_subset(A, B) :- '$any'([]), closed_(A), closed_(B).
ord_disjoint(A, B) :- ord_subset(A, B).
ord_intersect(A, B) :- ord_subset(A, B).
ord_intersect(A, B, Both) :- ord_intersection(A, B, Both).
ord_memberchk(X, Set) :- inexact_, closed_(Set), one_(Set, Y), X == Y.

ord_selectchk(X, Set, Rest) :- inexact_, closed_(Set), select(X, Set, Rest), '$any'([]).

ord_subtract(A, B, Rest) :- ord_subset(A, B), part_(A, Part), Rest = Part.
ord_intersection(A, B, Both) :- ord_subtract(A, B, Both).
ord_intersection(A, B, Both, New) :- ord_subtract(A, B, Both), ord_subtract(B, A, New).
ord_del_element(Set, _, Rest) :- ord_subtract(Set, [], Rest).
part_(Xs, Ys) :- ( '$any'([]), Ys = Xs ; '$any'([]), Ys = [] ).
part_([X|Xs], [X|Ys]) :- part_(Xs, Ys).
part_([_|Xs], Ys) :- part_(Xs, Ys).

ord_union(Sets, Union) :- inexact_, closed_(Sets), united_(Sets, Result), Union = Result.
ord_union(A, B, Union) :- ord_subset(A, B), merged_(A, B, Result), Union = Result.
ord_union(A, B, Union, New) :- ord_union(A, B, Union), ord_subtract(B, A, New).
ord_add_element(Set, X, Union) :- ord_union(Set, [X], Union).
united_([], []).
united_([Set|Sets], Union) :- united_(Sets, Others), ord_union(Set, Others, Union).
merged_([], Ys, Ys) :- '$any'([]).
merged_(Xs, [], Xs) :- '$any'([]).
merged_([X|Xs], [X|Ys], [X|Zs]) :- merged_(Xs, Ys, Zs).
merged_([X|Xs], Ys, [X|Zs]) :- merged_(Xs, Ys, Zs).
merged_(Xs, [Y|Ys], [Y|Zs]) :- merged_(Xs, Ys, Zs).

ord_symdiff(A, B, Either) :- ord_subset(A, B), unshared_(A, B, Result), Either = Result.
unshared_([], Ys, Ys) :- '$any'([]).
unshared_([X|Xs], [], [X|Xs]) :- '$any'([]).
unshared_([X|Xs], [X|Ys], Zs) :- unshared_(Xs, Ys, Zs).
unshared_([X|Xs], [Y|Ys], [X|Zs]) :- unshared_([Y|Ys], Xs, Zs).
unshared_([X|Xs], [Y|Ys], [Y|Zs]) :- unshared_([X|Xs], Ys, Zs).

empty_assoc(t).
get_assoc(_, Tree, Value) :- derived_(Tree, Value).
put_assoc(Key, Old, Value, New) :- derived_(Key-Old-Value, New).
% The real one can loop on a partial tree that does not match.
list_to_assoc(Pairs, Tree) :-
    list_(Pairs), ( var(Tree), \+ \+ Tree = f(Pairs) -> true ; settled_(Tree) ),
    derived_(Pairs, Tree).

assoc_to_list(Tree, Pairs) :- inexact_, entries_(Tree, Found), Pairs = Found.
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).
entries_(t(K, V, _, Left, Right), Pairs) :-
    entries_(Left, Before), entries_(Right, After), append(Before, [K-V|After], Pairs).
entries_(t, []).

gen_assoc(Key, Tree, Value) :- derived_(Tree, Key-Value).
min_assoc(Tree, Key, Value) :- settled_(Tree), known_(Key-Value).
max_assoc(Tree, Key, Value) :- min_assoc(Tree, Key, Value).
% Never ends unless the tree is ground, so that the goals after it need not be right for others.
settled_(Tree) :- inexact_, ( ground(Tree) -> true ; repeat, fail ).

:- meta_predicate map_assoc(1, ?), map_assoc(2, ?, ?).
map_assoc(G, Tree) :-
    inexact_,
    ( Tree = t(_, V, _, L, R) -> map_assoc(G, L), call(G, V), map_assoc(G, R) ; Tree = t ).
map_assoc(G, Tree, New) :-
    inexact_,
    (   Tree = t(K, V, B, L, R)
    ->  New = t(K, W, B, NewL, NewR), map_assoc(G, L, NewL), call(G, V, W), map_assoc(G, R, NewR)
    ;   Tree = t, New = t
    ).

% Any one node goes. On the way back up, a node and its children may each be rotated.
del_assoc(Key, Tree, Value, New) :-
    settled_(Tree), known_(Key-Value-New), once(removed_(Tree, Key-Value, New)).
del_min_assoc(Tree, Key, Value, New) :- del_assoc(Key, Tree, Value, New).
del_max_assoc(Tree, Key, Value, New) :- del_assoc(Key, Tree, Value, New).
removed_(t(K, V, _, t, R), K-V, R).
removed_(t(K, V, _, L, t), K-V, L).
removed_(t(K, V, B, L, R), Entry, New) :-
    ( Entry = Below, K1-V1 = K-V ; Entry = K-V, K1-V1 = Below ),
    ( removed_(L, Below, L1), R1 = R ; removed_(R, Below, R1), L1 = L ),
    rotated_(L1, L2), rotated_(R1, R2), rotated_(t(K1, V1, B, L2, R2), New).
rotated_(Tree, Tree).
rotated_(t(K, V, _, L, R), t(K, V, B, L, R)) :- balance_(B).
rotated_(t(K, V, _, L, t(J, U, _, M, R)), t(J, U, B, t(K, V, C, L, M), R)) :-
    balance_(B), balance_(C).
rotated_(t(J, U, _, t(K, V, _, L, M), R), t(K, V, B, L, t(J, U, C, M, R))) :-
    balance_(B), balance_(C).
balance_(<).
balance_(-).
balance_(>).
