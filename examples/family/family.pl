:- module(family, [ancestor/2, parent/2]).

parent(ann, bob).
parent(bob, cat).

%!  ancestor(+Person, -Descendant) is nondet.
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- ancestor(Y, Z), parent(X, Y).
