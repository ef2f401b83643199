%query: anc(g,f).
%expect: NO
%repair: move `parent(Z, Y)` before `anc(X, Z)`
parent(ann, bob).
parent(ann, cat).
parent(bob, dan).
parent(dan, eve).

anc(X, Y) :- parent(X, Y).
anc(X, Y) :-
    anc(X, Z),
    parent(Z, Y).
