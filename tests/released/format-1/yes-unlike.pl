%query: p(g).
p([]) :- !.
p(X) :- q(X).
q([]) :- q([]).
