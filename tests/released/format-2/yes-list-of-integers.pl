%query: p(list(int)).
p([]).
p([N|Ns]) :- down(N), p(Ns).
down(N) :- N =< 0.
down(N) :- N > 0, M is N - 1, down(M).
