%query: p(f).
%expect: not-YES
%loops: p(_).
% memberchk/2 ends on a partial list, but does not close it.
p(L) :- memberchk(a, L), member(_, L), fail.
