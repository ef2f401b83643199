%query: p(f).
%expect: not-YES
%loops: p(_).
% assoc_to_keys/2 builds ever larger trees.
p(T) :- assoc_to_keys(T, _).
