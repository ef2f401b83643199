%query: p(g).
%expect: not-YES
%loops: p([a,b]).
% predsort/3 runs the comparison.
p(L) :- predsort(order, L, _).
order(O, X, Y) :- order(O, Y, X).
