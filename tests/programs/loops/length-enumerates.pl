%query: p(f).
%expect: not-YES
%loops: p(_).
% length/2 makes every list if neither argument is bound.
p(L) :- length(L, _), fail.
