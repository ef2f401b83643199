%query: goal: app(X, Y, [a,b]), app(Y, X, _).
p :- app([], [], _).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
