%query: p(f).
%expect: not-YES
%loops: p(_).
% clumped/2 builds ever longer lists.
p(L) :- clumped(L, _), fail.
