% More of lists, options, sets, trees and heaps.

length(List, N) :-
    (   nonvar(N)
    ->  natural_(N), ( of_length_(List, N) -> true ; '$either'(unfinished_(List), '$any'([])), fail )
    ;   counted_(List, 0, N)
    ).
% A proper or partial list of another length is no error.
unfinished_(List) :-
    ( ( var(List) ; List == [] ) -> true ; List = [_|Rest] -> unfinished_(Rest) ; inexact_ ).

select_option(Option, Options, Rest) :- derived_(Options, Option-Rest).
select_option(Option, Options, Rest, Default) :-
    ( select_option(Option, Options, Rest) ; '$any'([]), Rest = Options, arg(1, Option, Default) ).
merge_options(New, Old, Merged) :- inexact_, closed_(New), closed_(Old), derived_(New-Old, Merged).

random_select(X, List, Rest) :-
    inexact_, ( nonvar(List) -> closed_(List) ; closed_(Rest) ), select(X, List, Rest), '$any'([]).

ord_list_to_assoc(Pairs, Tree) :- inexact_, closed_(Pairs), list_to_assoc(Pairs, Tree).
is_assoc(Tree) :- settled_(Tree), '$any'([]).
get_assoc(_, Tree, Old, New, Value) :- settled_(Tree), known_(Old), related_(Value, New).

% The leaves of a red-black tree hold variables, so it is never known to be ground.
rb_new(Tree) :- inexact_, rb_empty(Tree).
rb_empty(t(Leaf, Leaf)) :- Leaf = black('', _, _, '').
rb_lookup(Key, Value, Tree) :- '$any'(Key-Value-Tree).
rb_in(Key, Value, Tree) :- '$any'(Key-Value-Tree).
rb_min(Tree, Key, Value) :- '$any'(Tree-Key-Value).
rb_max(Tree, Key, Value) :- '$any'(Tree-Key-Value).
rb_next(Tree, _, Key, Value) :- '$any'(Tree-Key-Value).
rb_previous(Tree, _, Key, Value) :- '$any'(Tree-Key-Value).
rb_insert(Tree, Key, Value, New) :- '$any'(Tree-Key-Value-New).
rb_insert_new(Tree, Key, Value, New) :- '$any'(Tree-Key-Value-New).
rb_delete(Tree, _, New) :- '$any'(Tree-New).
rb_delete(Tree, _, Value, New) :- '$any'(Tree-Value-New).
rb_visit(Tree, Pairs) :- list_(Pairs), '$any'(Tree-Pairs).
rb_keys(Tree, Keys) :- list_(Keys), '$any'(Tree-Keys).
list_to_rbtree(Pairs, Tree) :- list_(Pairs), '$any'(Pairs-Tree).

empty_heap(heap(nil, 0)).
singleton_heap(heap(t(X, Priority, []), 1), Priority, X).
heap_size(heap(_, Size), Size).
min_of_heap(heap(t(X, Priority, _), _), Priority, X).
add_to_heap(heap(Tree, Size), Priority, X, heap(New, Larger)) :-
    derived_(Tree-Priority-X, New), Larger is Size + 1.
get_from_heap(heap(t(X, Priority, Trees), Size), Priority, X, heap(New, Smaller)) :-
    settled_(Trees), known_(New), Smaller is Size - 1.
merge_heaps(heap(A, M), heap(B, N), heap(Both, Size)) :- derived_(A-B, Both), Size is M + N.
list_to_heap(Pairs, Heap) :- inexact_, closed_(Pairs), derived_(Pairs, Heap).
heap_to_list(Heap, Pairs) :- settled_(Heap), known_(Pairs).
