%query: p(g,var).
p(L, R) :- sort(L, S), sum_list(S, N), app(S, [N], R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
