%query: p(list).
p([H|T]) :- copy_term(T, C), p(C).
