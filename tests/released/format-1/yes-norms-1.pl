%query: p(g).
p([H|T]) :- p(T).
