%query: p(g).
p([H|T]) :- app(A, B, T), p(A), p(B).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
