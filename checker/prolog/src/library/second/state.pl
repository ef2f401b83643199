% Global variables, tries, time, the environment, and what is known of the program.

% What is stored is not copied, so a later goal may bind its variables.
b_setval(_, Value) :- '$any'(Value).
b_getval(_, Value) :- '$any'(Value).
% While the names are enumerated, the program could add more.
nb_current(Name, Value) :- ( var(Name) -> endless_ ; '$any'(Value) ).
nb_delete(_) :- inexact_.
get_flag(_, Value) :- known_(Value).
set_flag(_, _) :- inexact_.
reset_gensym :- inexact_.
reset_gensym(_) :- inexact_.

trie_new(Trie) :- known_(Trie), atomic(Trie).
trie_destroy(_) :- inexact_.
is_trie(_) :- '$any'([]).
trie_insert(_, _) :- '$any'([]).
trie_insert(_, _, _) :- '$any'([]).
trie_update(_, _, _) :- '$any'([]).
trie_lookup(_, _, Value) :- '$any'(Value).
trie_delete(_, _, Value) :- '$any'(Value).

% A date may be given in part.
stamp_date_time(_, Date, Zone) :- known_(Date-Zone).
date_time_stamp(Date, Stamp) :- '$any'(Date), known_(Stamp).
date_time_value(Key, Date, Value) :- known_(Key), derived_(Date, Value).
day_of_the_week(_, Day) :- known_(Day), integer(Day).
format_time(Sink, _, Date) :- '$any'(Date), format(Sink, '', []).
format_time(Sink, Format, Date, _) :- format_time(Sink, Format, Date).
sleep(_) :- sleep_ends_, inexact_.

getenv(_, Value) :- known_(Value).
setenv(_, _) :- inexact_.
unsetenv(_) :- inexact_.
thread_self(Thread) :- known_(Thread).

% A call sees the clauses as they are when it starts.
clause(Head, Body) :- '$any'(Head-Body).
current_predicate(Indicator) :- '$any'(Indicator).
current_predicate(Name, Head) :- '$any'(Name-Head).
predicate_property(Head, Property) :- '$any'(Head-Property).
current_module(Module) :- known_(Module).
context_module(Module) :- known_(Module).
