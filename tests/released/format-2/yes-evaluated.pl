%query: down(g,g).
down(N, At/Of) :- N > 0, M is N - 1, down(M, Of/At).
