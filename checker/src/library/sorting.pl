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

% Any elements are compared, any finite number of times.
:- meta_predicate predsort(3, ?, ?), compared_(?, 3, ?).
predsort(G, List, Sorted) :-
    list_(List), steps_(Steps), compared_(Steps, G, List), some_(List, Result), Sorted = Result.
compared_(_, _, _) :- '$any'([]).
compared_([_|Steps], G, List) :-
    one_(List, X), one_(List, Y), call(G, _, X, Y), compared_(Steps, G, List).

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

empty_assoc(t).
get_assoc(_, Tree, Value) :- derived_(Tree, Value).
put_assoc(Key, Old, Value, New) :- derived_(Key-Old-Value, New).
list_to_assoc(Pairs, Tree) :- list_(Pairs), derived_(Pairs, Tree).

assoc_to_list(Tree, Pairs) :- inexact_, entries_(Tree, Found), Pairs = Found.
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).
entries_(t(K, V, _, Left, Right), Pairs) :-
    entries_(Left, Before), entries_(Right, After), append(Before, [K-V|After], Pairs).
entries_(t, []).
