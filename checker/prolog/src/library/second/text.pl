% Atoms and strings. For YES they keep sizes; `spelling.pl` has what they do on known text.

atom_codes(A, Codes) :- '$either'(converted_(atom, codes, A, Codes), coded_(A, Codes)).
atom_chars(A, Chars) :- '$either'(converted_(atom, chars, A, Chars), spelt_(A, Chars)).
string_codes(S, Codes) :-
    '$either'(converted_(string, codes, S, Codes), ( compound(S) -> known_(S-Codes) ; coded_(S, Codes) )).
string_chars(S, Chars) :-
    '$either'(converted_(string, chars, S, Chars), ( compound(S) -> known_(S-Chars) ; spelt_(S, Chars) )).
string_to_list(S, Codes) :- inexact_, string_codes(S, Codes).

% Where a list of characters is expected, a string will do. Some take a list for an atom, too.
coded_(A, Codes) :- ( var(Codes) -> '$text'(atom, A, Codes) ; spelt_(A, Codes) ).
spelt_(A, List) :- ( atomic(List), List \== [] -> alike_(A, List) ; '$any'(A), '$text'(chars, A, List) ).
listed_(Text) :- ( compound(Text) -> true ; Text == [] ).
alike_(A, B) :- known_(A-B), '$text'(length, A, N), '$text'(length, B, N).

% 10.1.10 may take a fraction for the length 0.
atom_length(A, N) :-
    (   number(N), \+ integer(N) -> '$any'([]), ground(A)
    ;   compound(A), nonvar(N) -> '$any'(N), ground(A), integer(N), N >= 0
    ;   compound(A) -> ( '$any'(M), ground(A), integer(M), M >= 0 -> N = M ; throw(error) )
    ;   '$either'(offset_(N), true), '$text'(length, A, N)
    ).
string_length(S, N) :- atom_length(S, N).

atom_string(A, S) :- '$either'(retyped_(A, S), renamed_(A, S)).
string_to_atom(S, A) :- inexact_, renamed_(A, S).
text_to_string(Text, S) :- inexact_, renamed_(Text, S).
renamed_(A, B) :- ( ( listed_(A) ; listed_(B) ) -> known_(A-B) ; alike_(A, B) ).

char_code(Char, Code) :-
    '$either'(numbered_(Char, Code), ( known_(Char-Code), atom(Char), integer(Code) )).

atom_concat(A, B, C) :- '$either'(concatenated_(atom, A, B, C), added_(A, B, C)).
string_concat(A, B, C) :- '$either'(concatenated_(string, A, B, C), added_(A, B, C)).
atomic_concat(A, B, C) :- known_(A-B-C).
concat(A, B, C) :- atom_concat(A, B, C).
added_(A, B, C) :-
    known_(A-B-C), '$text'(length, A, L), '$text'(length, B, M), '$text'(length, C, N), N =:= L + M.

sub_atom(A, Before, Length, After, Sub) :-
    '$either'(cut_(atom, A, Before, Length, After, Sub), within_(A, Before, Length, After, Sub)).
sub_string(S, Before, Length, After, Sub) :-
    '$either'(cut_(string, S, Before, Length, After, Sub), within_(S, Before, Length, After, Sub)).
% If two of the numbers are one variable, the real ones may answer without having bound them all.
within_(Text, Before, Length, After, Sub) :-
    (   var(Before), var(After), \+ ( ( var(Length) -> Length = 0 ; true ), Before = 1, After = 2 )
    ->  known_(Text-Sub), '$any'(Before-Length-After)
    ;   known_(Before-After-Sub), integer(Before), integer(After), Before >= 0, After >= 0,
        '$text'(length, Text, N), '$text'(length, Sub, Length), N =:= Before + Length + After
    ).
sub_atom_icasechk(A, Start, Sub) :- known_(A-Start-Sub).
atom_prefix(A, Prefix) :- known_(A-Prefix).

atomic_list_concat(Parts, A) :- '$either'(glued_(Parts, '', A), known_(Parts-A)).
atomic_list_concat(Parts, Separator, A) :-
    '$either'(glued_(Parts, Separator, A), known_(Parts-Separator-A)).
atomics_to_string(Parts, S) :- known_(Parts-S).
atomics_to_string(Parts, Separator, S) :- known_(Parts-Separator-S).

% The sizes of the parts take a recursion, which only a call that writes out some of them pays for.
split_string(S, Separators, Padding, Parts) :-
    '$either'(split_(S, Separators, Padding, Parts),
              '$if_shown'(Parts, ( known_(S-Separators-Padding-Parts), sized_(S, Parts) ),
                          ( known_(S-Separators-Padding-Parts), Parts = [_|_] ))).
sized_(S, Parts) :- ( compound(S) -> true ; '$text'(length, S, N), fitting_(Parts, N) ).
fitting_([Part|Parts], Room) :-
    '$text'(length, Part, N), N =< Room,
    ( Parts = [] -> true ; Left is Room - N - 1, fitting_(Parts, Left) ).

char_type(Char, Type) :- '$either'(classified_(Char, Type), known_(Char-Type)).
code_type(Code, Type) :- char_type(Code, Type).

is_alnum(C) :- of_class_(C, alnum).
is_alpha(C) :- of_class_(C, alpha).
is_csym(C) :- of_class_(C, csym).
is_csymf(C) :- of_class_(C, csymf).
is_digit(C) :- of_class_(C, digit).
is_graph(C) :- of_class_(C, graph).
is_lower(C) :- of_class_(C, lower).
is_punct(C) :- of_class_(C, punct).
is_space(C) :- of_class_(C, space).
is_upper(C) :- of_class_(C, upper).
is_white(C) :- of_class_(C, white).
to_lower(Upper, Lower) :- known_(Upper-Lower).
to_upper(Lower, Upper) :- known_(Lower-Upper).

get_string_code(I, S, Code) :- known_(I-S), whole_(Code).
string_bytes(S, Bytes, Encoding) :- known_(S-Bytes-Encoding).
wildcard_match(_, _) :- '$any'([]).
string_lines(S, Lines) :- known_(S-Lines).

% A term that is read may have variables, and reading it may print a warning.
parsed_(T) :- no_quasi_quotations_, no_message_hook_, '$any'(T).
term_to_atom(T, A) :- ( var(A) -> known_(A) ; parsed_(T) ).
term_string(T, S) :- term_to_atom(T, S).
term_string(T, S, Options) :- plain_options_(Options), no_portray_, '$any'(Options), term_to_atom(T, S).
atom_to_term(A, T, Bindings) :- parsed_(A-T-Bindings).
read_term_from_atom(_, T, Options) :- parsed_(T-Options).
