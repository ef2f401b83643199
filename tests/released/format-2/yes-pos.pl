%query: p(pos).
p(1) :- !.
p(N) :- M is N - 1, p(M).
