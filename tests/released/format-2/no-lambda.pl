%query: boxed(f,f).
:- use_module(library(yall)).
:- use_module(library(apply)).
boxed(Items, Boxes) :- foldl([I, [box(I)|Bs], Bs]>>true, Items, Boxes, []).
