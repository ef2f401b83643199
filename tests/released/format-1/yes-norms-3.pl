%query: p(list).
p([H|T]) :- p(T).
