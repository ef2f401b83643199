%query: t(list,f).
:- use_module(library(debug)).
t([],0).
t([X|Xs],S) :- debug(t,'~p',[X]), t(Xs,S0), S is S0+X.
