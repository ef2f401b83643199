% More predicates on terms, numbers and dicts.

% No proof of NO meets a stream or another blob.
string(X) :- atomic(X), \+ atom(X), \+ number(X), X \== [], '$either'(true, '$any'([])).
blob(X, Type) :- atomic(X), known_(Type).
attvar(X) :- var(X), '$any'([]).
same_term(X, Y) :- X == Y, '$any'([]).

variant(X, Y) :- X =@= Y.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

copy_term_nat(T, Copy) :- copy_term(T, Copy).
% Without constraints, the list is bound before the copy is made, and may be a part of the term.
copy_term(T, Copy, Goals) :-
    ( '$any'([]) -> Goals = [], copy_term(T, Copy) ; copy_term(T, Copy), list_(Goals) ).

term_variables(T, Vs, Tail) :- ( ground(T) -> inexact_, Vs = Tail ; '$any'(T-Vs-Tail) ).
term_attvars(T, Vs) :- list_(Vs), '$any'(T-Vs).
term_singletons(T, Vs) :- term_attvars(T, Vs).
nonground(T, V) :- \+ ground(T), '$any'(T-V).
unifiable(X, Y, Unifier) :- list_(Unifier), '$any'(X-Y-Unifier).

numbervars(T) :- known_(T).
var_number(T, N) :- inexact_, nonvar(T), T = '$VAR'(N).

% A term with variables has no hash.
term_hash(T, Hash) :- ( ground(T) -> whole_(Hash) ; '$any'(Hash) ).
variant_sha1(_, Hash) :- known_(Hash).
variant_hash(_, Hash) :- known_(Hash).

% A compound may have no arguments, and then no variable.
compound_name_arguments(T, Name, Args) :-
    inexact_,
    ( T =.. [Name|Args] ; Args = [], ( var(T) -> known_(T) ; ground(T) ), known_(Name) ),
    compound(T).

functor(T, Name, Arity, Type) :- '$any'(T-Type), known_(Name-Arity), integer(Arity), Arity >= 0.
same_functor(A, B) :- '$any'(A-B), nonvar(A), nonvar(B).
same_functor(A, B, Arity) :- same_functor(A, B), known_(Arity).
strip_module(T, Module, Plain) :- derived_(T, Module-Plain).

contains_term(Sub, T) :- derived_(T, Sub).
contains_var(_, _) :- '$any'([]).
free_of_term(_, _) :- '$any'([]).
free_of_var(_, _) :- '$any'([]).
sub_var(_, _) :- '$any'([]).
occurrences_of_term(_, _, N) :- '$any'(N), integer(N), N >= 0.
occurrences_of_var(Sub, T, N) :- occurrences_of_term(Sub, T, N).

% Each unbound operand stands for any number of elements.
comma_list(T, List) :- inexact_, ( ground(T) -> true ; closed_(List) ), related_(T, List).
semicolon_list(T, List) :- comma_list(T, List).
% The result is built on the way, so it must not be a part of the first operand.
mkconj(A, B, Both) :- settled_(A), derived_(B, Both).
mkdisj(A, B, Either) :- mkconj(A, B, Either).

divmod(X, Y, Quotient, Rest) :- inexact_, Quotient is X div Y, Rest is X mod Y.
rational(X, Numerator, Denominator) :- known_(Numerator-Denominator), number(X).
nth_integer_root_and_remainder(_, _, Root, Rest) :- known_(Root-Rest), integer(Root), integer(Rest).

random(_, _, X) :- '$any'(X), number(X).
maybe :- '$any'([]).
maybe(_) :- '$any'([]).
maybe(_, _) :- '$any'([]).
set_random(_) :- inexact_.

% The loader writes this for a dict in a clause. The parts are its tag and its values.
'$dict'(Dict, Parts) :- related_(Dict, Parts), compound(Dict).

is_dict(Dict) :- compound(Dict), '$any'([]).
is_dict(Dict, Tag) :- compound(Dict), derived_(Dict, Tag).
get_dict(Key, Dict, Value) :- known_(Key), derived_(Dict, Value).
% A list of pairs may stand for a dict, whose tag is then unbound.
get_dict(Key, Dict, Old, Value, New) :- get_dict(Key, Dict, Old), '$any'(Value-New).
put_dict(Changes, Dict, New) :- '$any'(Changes-Dict-New).
put_dict(_, Dict, Value, New) :- '$any'(Dict-Value-New).
del_dict(Key, Dict, Value, New) :- get_dict(Key, Dict, Value), '$any'(New).
dict_create(Dict, Tag, Pairs) :- derived_(Tag-Pairs, Dict).
dict_pairs(Dict, Tag, Pairs) :-
    ( ground(Dict) -> list_(Pairs), known_(Pairs), '$any'(Tag) ; dict_create(Dict, Tag, Pairs) ).
dict_keys(_, Keys) :- known_(Keys).
dict_size(_, Size) :- '$any'(Size), integer(Size), Size >= 0.
select_dict(Part, Dict, Rest) :- '$any'(Part-Dict-Rest).
':<'(Part, Dict) :- '$any'(Part-Dict).
>:<(A, B) :- '$any'(A-B).

% Functional notation. Any other function is a predicate of the module that the tag names.
'.'(Dict, Function, Value) :-
    inexact_,
    (   \+ compound(Function) -> derived_(Dict, Function-Value)
    ;   Function = get(Key) -> derived_(Dict, Key-Value)
    ;   Function = get(Key, Default) -> '$any'(Key), derived_(Dict-Default, Value)
    ;   ( Function = put(_) ; Function = put(_, _) ) -> '$any'(Dict-Function-Value)
    ;   '$if_shown'(Function, unknown_, ( plain_functions_, fail ))
    ).
