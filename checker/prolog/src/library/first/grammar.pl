% library(dcg/basics). The class of a character is left open. string//1 and float//1 are in
% terms.pl, with the tests of those names.

eos([], []).
remainder(Rest, Rest, []).
eol(Text, Rest) :-
    (   Text = [0'\n|More] -> Rest = More
    ;   Text = [0'\r, 0'\n|More] -> Rest = More
    ;   eos(Text, Rest)
    ).

blank(Text, Rest) :- Text = [C|More], nonvar(C), known_(C), Rest = More.
white(Text, Rest) :- blank(Text, Rest).
blanks(Text, Rest) :- ( blank(Text, More) -> blanks(More, Rest) ; Rest = Text ).
whites(Text, Rest) :- blanks(Text, Rest).
blanks_to_nl(Text, Rest) :-
    (   Text = [0'\n|More] -> Rest = More
    ;   blank(Text, More) -> blanks_to_nl(More, Rest)
    ;   eos(Text, Rest)
    ).

% Unlike a blank, these make up a character where there is none.
digit(C, Text, Rest) :- Text = [C|More], known_(C), Rest = More.
nonblank(C, Text, Rest) :- digit(C, Text, Rest).
digits(Codes, Text, Rest) :-
    (   var(Text), var(Codes) -> repeat, fail
    ;   Codes = [C|Cs], digit(C, Text, More) -> digits(Cs, More, Rest)
    ;   Codes = [], Rest = Text
    ).
nonblanks(Codes, Text, Rest) :- digits(Codes, Text, Rest).

% Like memberchk/2, it can loop on a character that holds the open tail of the stops.
string_without(Stops, Codes, Text, Rest) :-
    (   Codes = [C|Cs], Text = [C|More], inexact_, ( ground(C) -> true ; closed_(Stops) ),
        \+ '$any'([])
    ->  string_without(Stops, Cs, More, Rest)
    ;   Codes = [], Rest = Text
    ).

% A number that is given is written. One that is not is read, for ever if the text is partial.
integer(N, Text, Rest) :-
    ( nonvar(N) -> numeral_(N, Text, Rest) ; numeral_(N, Text, Rest), integer(N) ).
number(N, Text, Rest) :- numeral_(N, Text, Rest), number(N).
numeral_(N, Text, Rest) :-
    inexact_, ( nonvar(N) -> true ; closed_(Text) ),
    list_(Codes), Codes = [_|_], append(Codes, Rest, Text), known_(N-Codes).

atom(A, Text, Rest) :- list_(Codes), append(Codes, Rest, Text), known_(A-Codes).
