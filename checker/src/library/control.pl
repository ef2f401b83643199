:- meta_predicate once(0), ignore(0), not(0), forall(0, 0).

X \= Y :- \+ X = Y.
X \== Y :- \+ X == Y.
var(X) :- \+ nonvar(X).
not(G) :- \+ G.
once(G) :- call(G), !.
ignore(G) :- ( call(G) -> true ; true ).
forall(C, A) :- \+ ( C, \+ A ).
repeat.
repeat :- repeat.
write(_).
nl.
