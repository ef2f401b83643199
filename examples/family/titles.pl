:- module(titles, [title/2]).

title(Generations, Title) :-
    Generations >= 2,
    Greats is Generations - 2,
    greats(Greats, Words),
    atomic_list_concat(Words, '-', Title).

%!  greats(+Count:nonneg, -Words) is det.
greats(0, [grandparent]) :- !.
greats(N, [great|Words]) :-
    M is N - 1,
    greats(M, Words).
