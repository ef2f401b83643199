%query: p(g).
%expect: not-YES
%loops: p(1.0e20).
% One less than a large float is the same float.
p(N) :- writef('%r', ['', N]).
