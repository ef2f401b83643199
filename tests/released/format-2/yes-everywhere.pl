%query: down(f).
down(N) :- N > 0, M is N - 1, down(M).
