% Output that may call a hook of the program, or a goal that it is given.

print(_) :- no_portray_.
print(_, _) :- no_portray_, inexact_.
portray_clause(_) :- no_portray_, inexact_.
portray_clause(_, _) :- no_portray_, inexact_.
listing(What) :- no_portray_, no_message_hook_, '$any'(What).
display(_) :- inexact_.
display(_, _) :- inexact_.
put(_, _) :- inexact_.
ttyflush.

write_term(_, Options) :- no_portray_, inexact_, plain_options_(Options).
write_term(_, T, Options) :- write_term(T, Options).
% Up to five options, none of which is a goal.
plain_options_(Options) :-
    \+ ( \+ few_(Options), unknown_ ),
    \+ ( listed_option_(Options, Option), calling_(Option), unknown_ ).
few_(Options) :- ( Options = [_, _, _, _, _, _|_] -> fail ; Options = [_|_] -> true ; Options = [] ).
listed_option_([A|More], Option) :-
    ( Option = A ; More = [Option|_] ; More = [_, Option|_] ; More = [_, _, Option|_] ; More = [_, _, _, Option] ).
calling_(Option) :- ( Option = portray_goal(_) ; Option = (portray_goal = _) ).

format(Format) :- '$either'(formatted_(Format, []), inexact_).
% Without arguments, no directive of a format can call the program.
format(Format, Args) :-
    '$either'(formatted_(Format, Args),
              ( inexact_,
                (   Args == [] -> true
                ;   '$if_shown'(Format, '$plain_format'(Format, no_portray_),
                                ( plain_formats_, no_portray_ ))
                ) )).
format(Sink, Format, Args) :-
    inexact_, format(Format, Args),
    (   atomic(Sink) -> true
    ;   ( Sink = codes(_, _) ; Sink = chars(_, _) ), '$any'(Sink)
    ;   ( Sink = atom(_) ; Sink = string(_) ; Sink = codes(_) ; Sink = chars(_) ), known_(Sink)
    ).

ansi_format(Style, Format, Args) :- no_message_hook_, settled_(Style), format(Format, Args).

% `%r` counts down from a number, for ever if that is a large float.
writef(Format) :- no_portray_, settled_(Format).
writef(Format, _) :- writef(Format), '$if_shown'(Format, '$plain_writef'(Format), repeats_end_).
swritef(S, Format) :- writef(Format), known_(S).
swritef(S, Format, Args) :- writef(Format, Args), known_(S).

print_message(Kind, Message) :- no_message_hook_, no_portray_, messages_end_, '$any'(Kind-Message).
message_to_string(Message, S) :- print_message(silent, Message), known_(S).

debug(Topic, Format, Args) :- no_message_hook_, '$any'(Topic), format(Format, Args).
debug(Topic) :- no_message_hook_, '$any'(Topic).
nodebug(Topic) :- debug(Topic).
debugging(Topic) :- '$any'(Topic).
