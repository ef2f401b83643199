%query: p(list).
p([_|T]) :- p(T).
