%query: p(var).
p(A) :- between(0, inf, N), split(N, A, B), A * B =:= 7.
split(N, N, 0).
split(N, A, B) :- N > 0, M is N - 1, split(M, A, C), B is C + 1.
