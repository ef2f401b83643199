%query: p(g).
%expect: not-YES
%loops: p(a).
% The rest is shorter only if something stands before it.
p(A) :- sub_atom(A, _, Length, 0, Rest), Length > 0, p(Rest).
