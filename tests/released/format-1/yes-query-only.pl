%query: p(g,f).
p(N, H) :- H is N / 2, q(N).
q(N) :- N > 0, M is N - 1, q(M).
