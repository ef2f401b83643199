%query: shifted(g,list,f).
:- use_module(library(lambda)).
shifted(By, Numbers, Shifted) :- maplist(By+\X^Y^(Y is X + By), Numbers, Shifted).
