%query: p(int).
%expect: not-YES
%loops: p(0).
% The first clause catches its own error and fails, so it guards nothing.
p(N) :- N =< 0, catch(throw(out), out, fail).
p(N) :- M is N - 1, p(M).
