%query: walk(g).
goal_expansion(shrink(X, Y), Y = X).
shrink([_|T], T).
walk([]).
walk(L) :- shrink(L, M), walk(M).
