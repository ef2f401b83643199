% Atoms and strings. Each of these has finitely many answers, and nearly all are ground.

atom_codes(A, Codes) :- known_(A-Codes).
atom_chars(A, Chars) :- known_(A-Chars).
name(A, Codes) :- known_(A-Codes).
char_code(Char, Code) :- known_(Char-Code), atom(Char), integer(Code).
number_codes(N, Codes) :- known_(N-Codes), number(N).
number_chars(N, Chars) :- known_(N-Chars), number(N).
atom_number(A, N) :- known_(A-N), number(N).
atom_string(A, S) :- known_(A-S).
upcase_atom(A, Upper) :- known_(A-Upper).
downcase_atom(A, Lower) :- known_(A-Lower).

atom_length(A, N) :- string_length(A, N).
string_length(S, N) :- '$any'(N), ground(S), integer(N), N >= 0.

atom_concat(A, B, C) :- known_(A-B-C).
string_concat(A, B, C) :- known_(A-B-C).
atomic_list_concat(Parts, A) :- known_(Parts-A).
atomic_list_concat(Parts, Separator, A) :- known_(Parts-Separator-A).
split_string(S, Separators, Padding, Parts) :- known_(S-Separators-Padding-Parts).

% If the first two numbers are one variable, the third may be left unbound.
sub_atom(A, Before, Length, After, Sub) :- sub_string(A, Before, Length, After, Sub).
sub_string(S, Before, Length, After, Sub) :-
    (   var(Before), var(Length), \+ ( Before = 0, Length = 1 )
    ->  known_(S-Before-Sub), '$any'(After)
    ;   known_(S-Before-Length-After-Sub), integer(Before), integer(Length), integer(After)
    ).

string_chars(S, Chars) :- known_(S-Chars).
string_codes(S, Codes) :- known_(S-Codes).
string_code(I, S, Code) :- ( nonvar(Code) -> known_(I-S-Code) ; known_(I-S-Code), integer(Code) ).
string_lower(S, Lower) :- known_(S-Lower).
string_upper(S, Upper) :- known_(S-Upper).
number_string(N, S) :- known_(N-S), number(N).
text_to_string(Text, S) :- known_(Text-S).

char_type(Char, Type) :- known_(Char-Type).
code_type(Code, Type) :- known_(Code-Type).

concat_atom(Parts, A) :- known_(Parts-A).
concat_atom(Parts, Separator, A) :- known_(Parts-Separator-A).
gensym(Base, A) :- known_(Base-A).
