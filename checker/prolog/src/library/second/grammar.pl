% library(dcg/high_order), and library(dcg/basics) with the classes of its characters.

:- meta_predicate sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), sequence(//, 3, //, //, ?, ?, ?).
sequence(G, [X|Xs], Text, Rest) :- call(G, X, Text, More), sequence(G, Xs, More, Rest).
sequence(_, [], Text, Rest) :- Text = Rest.
sequence(G, Separator, List, Text, Rest) :-
    (   var(List) -> first_item_(G, Separator, List, Text, Rest)
    ;   List = [X|Xs]
    ->  call(G, X, Text, After),
        (   Xs == [] -> Rest = After
        ;   phrase(Separator, After, More), sequence(G, Separator, Xs, More, Rest)
        )
    ;   List = [], Rest = Text
    ).
sequence(Start, G, Separator, End, List, Text, Rest) :-
    phrase(Start, Text, Inside), sequence(G, Separator, List, Inside, After),
    phrase(End, After, Left), !, Rest = Left.

% A separator commits to the item before it, and calls for another.
:- meta_predicate first_item_(3, //, ?, ?, ?), next_item_(3, //, ?, ?, ?).
first_item_(G, Separator, List, Text, Rest) :-
    (   call(G, X, Text, After)
    *-> (   phrase(Separator, After, More)
        ->  !, List = [X|Xs], next_item_(G, Separator, Xs, More, Rest)
        ;   List = [X], Rest = After
        )
    ;   List = [], Rest = Text
    ).
next_item_(G, Separator, [X|Xs], Text, Rest) :-
    call(G, X, Text, After),
    (   phrase(Separator, After, More) -> !, next_item_(G, Separator, Xs, More, Rest)
    ;   Xs = [], Rest = After
    ).

:- meta_predicate optional(//, //, ?, ?).
optional(Match, Default, Text, Rest) :-
    ( phrase(Match, Text, Left) -> true ; phrase(Default, Text, Left) -> true ), Rest = Left.

blank(Text, Rest) :- Text = [C|More], nonvar(C), of_class_(C, space), Rest = More.
white(Text, Rest) :- Text = [C|More], nonvar(C), of_class_(C, white), Rest = More.
whites(Text, Rest) :- ( white(Text, More) -> whites(More, Rest) ; Rest = Text ).
of_class_(C, Class) :- '$either'(classified_(C, Class), known_(C)).

% Unlike a blank, these make up a character where there is none.
digit(C, Text, Rest) :- Text = [C|More], of_class_(C, digit), Rest = More.
nonblank(C, Text, Rest) :- Text = [C|More], of_class_(C, graph), Rest = More.
xdigit(Weight, Text, Rest) :- Text = [C|More], known_(C), whole_(Weight), Rest = More.
digits(Codes, Text, Rest) :-
    (   var(Text), var(Codes) -> endless_
    ;   Codes = [C|Cs], digit(C, Text, More) -> digits(Cs, More, Rest)
    ;   Codes = [], Rest = Text
    ).
nonblanks(Codes, Text, Rest) :-
    (   var(Text), var(Codes) -> endless_
    ;   Codes = [C|Cs], nonblank(C, Text, More) -> nonblanks(Cs, More, Rest)
    ;   Codes = [], Rest = Text
    ).
xdigits(Weights, Text, Rest) :-
    (   var(Text), var(Weights) -> endless_
    ;   Weights = [W|Ws], xdigit(W, Text, More) -> xdigits(Ws, More, Rest)
    ;   Weights = [], Rest = Text
    ).

xinteger(N, Text, Rest) :- inexact_, ( integer(N) -> true ; closed_(Text) ), token_(N, Text, Rest).
prolog_var_name(Name, Text, Rest) :- inexact_, closed_(Text), token_(Name, Text, Rest).
token_(Value, Text, Rest) :-
    list_(Codes), Codes = [_|_], append(Codes, Rest, Text), known_(Value-Codes).

alpha_to_lower(Lower, Text, Rest) :-
    Text = [C|More], ( nonvar(C) -> known_(C-Lower) ; Lower = C ), Rest = More.
