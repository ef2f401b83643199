%query: p.
%expect: not-YES
%loops: p.
% With one variable for the start and the length, the third number stays unbound.
p :- sub_atom(a, B, B, A, a), length(_, A).
