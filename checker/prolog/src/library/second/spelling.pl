% What the predicates on text do when the text is known. Only a proof of NO runs these. Each gives
% up, by `inexact_`, on arguments that it is not written for.

codes_(A, Codes) :- ( atomic(A), A \== [] -> '$text'(atom, A, Codes) ; inexact_ ).
% A number that does not fit in a word may raise an error.
offset_(N) :- ( ( var(N) ; integer(N), N >= 0, N < 1 << 30 ) -> true ; inexact_ ).
made_(Kind, Codes, A) :- '$text'(Kind, New, Codes), A = New.
% The codes of A, if it is given; it is made of them later otherwise.
given_(A, Codes) :- ( var(A) -> true ; codes_(A, Codes) ).

converted_(Kind, Form, A, List) :-
    (   var(A)
    ->  list_codes_(List, Codes), made_(Kind, Codes, A)
    ;   codes_(A, Codes), ( Form == codes -> Own = Codes ; chars_(Codes, Own) ),
        ( List = Own -> true ; list_codes_(List, Other), Other == Codes, inexact_ )
    ).
chars_([], []).
chars_([C|Codes], [Char|Chars]) :- '$text'(atom, Char, [C]), chars_(Codes, Chars).
list_codes_(List, Codes) :-
    (   nonvar(List), List = [C|_], integer(C)
    ->  '$text'(atom, _, List), Codes = List
    ;   char_codes_(List, Codes)
    ).
char_codes_(Chars, Codes) :-
    (   Chars == [] -> Codes = []
    ;   nonvar(Chars), Chars = [Char|More], atom(Char), '$text'(atom, Char, [C])
    ->  Codes = [C|Rest], char_codes_(More, Rest)
    ;   inexact_
    ).

retyped_(A, S) :-
    (   var(S) -> codes_(A, Codes), made_(string, Codes, S)
    ;   var(A) -> codes_(S, Codes), made_(atom, Codes, A)
    ;   inexact_
    ).

numbered_(Char, Code) :-
    (   atom(Char), '$text'(atom, Char, [C]), ( var(Code) ; integer(Code), Code >= 0, Code < 128 )
    ->  Code = C
    ;   var(Char), integer(Code) -> '$text'(atom, Char, [Code])
    ;   inexact_
    ).

concatenated_(Kind, A, B, C) :-
    given_(A, Front), given_(B, Back),
    (   var(C) -> ( nonvar(A), nonvar(B) -> append(Front, Back, All), made_(Kind, All, C) ; inexact_ )
    ;   A == B -> inexact_
    ;   codes_(C, All), append(Front, Back, All),
        (   nonvar(A), nonvar(B) -> ( made_(Kind, All, C) -> true ; inexact_ )
        ;   ( var(A) -> made_(Kind, Front, A) ; true ), ( var(B) -> made_(Kind, Back, B) ; true )
        )
    ).

cut_(Kind, Text, Before, Length, After, Sub) :-
    codes_(Text, Codes), offset_(Before), offset_(Length), offset_(After), given_(Sub, Part),
    ( shared_([Before, Length, After, Sub]) -> inexact_ ; true ),
    taken_(Before, Codes, _, Rest), taken_(Length, Rest, Part, Back), size_(Back, After),
    ( var(Sub) -> made_(Kind, Part, Sub) ; true ).
taken_(N, Codes, Front, Back) :-
    (   var(N) -> append(Front, Back, Codes), size_(Front, N)
    ;   of_length_(Front, N) -> append(Front, Back, Codes)
    ).
shared_([X|Xs]) :- ( var(X), member(Y, Xs), X == Y ; shared_(Xs) ).

glued_(Parts, Separator, A) :-
    codes_(Separator, Glue),
    (   var(A) -> pieces_(Parts, Glue, Codes), made_(atom, Codes, A)
    ;   var(Parts), Glue \== [] -> codes_(A, Codes), unglued_(Codes, Glue, Found), Parts = Found
    ;   inexact_
    ).
pieces_(Parts, Glue, Codes) :-
    (   Parts == [] -> Codes = []
    ;   nonvar(Parts), Parts = [Part|More]
    ->  codes_(Part, Own), pieces_(More, Glue, Rest),
        ( More == [] -> Codes = Own ; append(Glue, Rest, Tail), append(Own, Tail, Codes) )
    ;   inexact_
    ).
unglued_(Codes, Glue, [Part|Parts]) :-
    (   append(Front, Tail, Codes), append(Glue, Back, Tail)
    ->  made_(atom, Front, Part), unglued_(Back, Glue, Parts)
    ;   made_(atom, Codes, Part), Parts = []
    ).

% The real one takes no number, and treats the code 0 in a way of its own.
split_(S, Separators, Padding, Parts) :-
    ( ( number(S) ; number(Separators) ; number(Padding) ) -> inexact_ ; true ),
    codes_(S, Codes), codes_(Separators, Stops), codes_(Padding, Pad),
    ( ( member(Some, [Codes, Stops, Pad]), member(0, Some) ) -> inexact_ ; true ),
    ( member(C, Stops), member(C, Pad) -> inexact_ ; true ),
    fields_(Codes, Stops, Pad, Found), ( Parts = Found -> true ; unsure_ ).
fields_(Codes, Stops, Pad, [Field|Fields]) :-
    (   append(Front, [C|Back], Codes), member(C, Stops)
    ->  fields_(Back, Stops, Pad, Fields)
    ;   Front = Codes, Fields = []
    ),
    unpadded_(Front, Pad, Left), reverse(Left, Backward), unpadded_(Backward, Pad, Inner),
    reverse(Inner, Own), made_(string, Own, Field).
unpadded_(Codes, Pad, Rest) :-
    ( Codes = [C|More], member(C, Pad) -> unpadded_(More, Pad, Rest) ; Rest = Codes ).

% The classes of the characters of ASCII.
classified_(Char, Type) :-
    ( integer(Char) -> C = Char ; atom(Char), '$text'(atom, Char, [Code]) -> C = Code ; inexact_ ),
    (   ( C < 0 ; C > 126 ; var(Type) ) -> inexact_
    ;   Type = digit(Weight), var(Weight) -> C >= 0'0, C =< 0'9, Weight is C - 0'0
    ;   class_(Type, Ranges) -> ( member(Low-High, Ranges), Low =< C, C =< High -> true )
    ;   inexact_
    ).
class_(digit, [0'0-0'9]).
class_(lower, [0'a-0'z]).
class_(upper, [0'A-0'Z]).
class_(alpha, [0'a-0'z, 0'A-0'Z]).
class_(alnum, [0'a-0'z, 0'A-0'Z, 0'0-0'9]).
class_(csym, [0'a-0'z, 0'A-0'Z, 0'0-0'9, 0'_-0'_]).
class_(csymf, [0'a-0'z, 0'A-0'Z, 0'_-0'_]).
class_(space, [9-13, 32-32]).
class_(white, [9-9, 32-32]).
class_(graph, [33-126]).
class_(punct, [33-47, 58-64, 91-96, 123-126]).

% A format that writes all its arguments, and raises no error.
formatted_(Format, Args) :-
    ( number(Format) -> inexact_ ; codes_(Format, Codes) ),
    (   var(Args) -> inexact_
    ;   ( Args = [] ; Args = [_|_] ) -> directives_(Codes, Args)
    ;   compound(Args), Args = _:_ -> inexact_
    ;   directives_(Codes, [Args])
    ).
directives_(Codes, Args) :-
    (   Codes = [0'~, 0'n|More] -> directives_(More, Args)
    ;   Codes = [0'~, Letter|More], nonvar(Args), Args = [Arg|Rest], fits_(Letter, Arg)
    ->  directives_(More, Rest)
    ;   Codes = [C|More], C \== 0'~ -> directives_(More, Args)
    ;   Codes == [], Args == [] -> true
    ;   inexact_
    ).
fits_(0'w, _).
fits_(0'q, _).
fits_(0'a, Arg) :- atom(Arg).
fits_(0'd, Arg) :- integer(Arg).
