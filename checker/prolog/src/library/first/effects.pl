% Output, flags and the database. Nothing here waits for input or calls the program.

write(_).
write(_, _) :- inexact_.
writeln(_).
writeln(_, _) :- inexact_.
writeq(_).
writeq(_, _) :- inexact_.
write_canonical(_).
write_canonical(_, _) :- inexact_.
nl.
nl(_) :- inexact_.

put_char(_) :- inexact_.
put_char(_, _) :- inexact_.
put_code(_) :- inexact_.
put_code(_, _) :- inexact_.
put_byte(_) :- inexact_.
put_byte(_, _) :- inexact_.
put(_) :- inexact_.
tab(_) :- '$any'([]).
tab(_, _) :- '$any'([]).
flush_output.
flush_output(_) :- inexact_.
current_output(Stream) :- known_(Stream).

% Without arguments, no directive of a format can call the program.
format(_) :- inexact_.
format(Format, Args) :- inexact_, ( Args == [] -> true ; '$plain_format'(Format) ).
format(Sink, Format, Args) :-
    format(Format, Args),
    (   atomic(Sink) -> true
    ;   ( Sink = codes(_, _) ; Sink = chars(_, _) ), '$any'(Sink)
    ;   ( Sink = atom(_) ; Sink = string(_) ; Sink = codes(_) ; Sink = chars(_) ), known_(Sink)
    ).

:- meta_predicate with_output_to(?, 0).
with_output_to(Sink, G) :- inexact_, once(G), format(Sink, '', []).
normalize_space(Sink, _) :- format(Sink, '', []).

% A clause of a dynamic predicate is always read as one that may be gone.
retract(Clause) :- '$any'(Clause).

current_op(Priority, Type, Name) :- '$any'(Priority-Type-Name).
current_prolog_flag(Flag, Value) :- '$any'(Flag-Value).
statistics(Key, Value) :- known_(Key-Value).
get_time(Time) :- known_(Time).
garbage_collect.

nb_setval(_, _) :- inexact_.
nb_getval(_, Value) :- '$any'(Value).
flag(_, Old, _) :- known_(Old).
