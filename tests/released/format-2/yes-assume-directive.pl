%query: p(list).
%assume: directive(setup(db)).
:- use_module(library(absent)).
:- setup(db).
p([]).
p([_|T]) :- p(T).
