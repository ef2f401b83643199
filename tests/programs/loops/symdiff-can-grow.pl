%query: p(g).
%expect: not-YES
%loops: p([a]).
% The symmetric difference need not be smaller than the first set.
p(Set) :- ord_symdiff(Set, [a], Next), p(Next).
