%query: p(g,f).
p(L, R) :- app(L, L, M), app(M, R, R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
