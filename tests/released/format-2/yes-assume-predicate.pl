%query: p(g).
%assume: hash(g,f) -> hash(g,int).
p(Key) :- hash(Key, N), down(N).
down(N) :- N > 0, M is N - 1, down(M).
