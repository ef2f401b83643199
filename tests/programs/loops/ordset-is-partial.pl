%query: p(f).
%expect: not-YES
%loops: p(_).
% ord_subset/2 has infinitely many answers on partial lists.
p(S) :- ord_subset([_], S), fail.
