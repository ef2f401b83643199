%query: p(f).
%expect: not-YES
%loops: p(_).
% nth1/3 without an index walks on along a partial list.
p(L) :- nth1(_, L, a), fail.
