%query: tour(g,f).
% Why: tabled, with finitely many calls and answers.
:- table tour/2.
door(hall, den).
door(den, loft).
door(loft, hall).
next_to(A, B) :- door(A, B) ; door(B, A).
tour(R, R).
tour(From, To) :- tour(From, Mid), next_to(Mid, To).
