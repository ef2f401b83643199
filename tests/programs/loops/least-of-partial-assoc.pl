%query: p(f).
%expect: not-YES
%loops: p(_).
% min_assoc/3 builds ever deeper trees.
p(L) :- min_assoc(t(a, 1, <, L, t), _, _), fail.
