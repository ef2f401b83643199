%query: p.
%expect: not-YES
%loops: p.
% length(L, L) fails; it raises no error.
p :- \+ length(L, L), p.
