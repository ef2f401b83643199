%query: p.
%expect: not-NO
% An index beyond 64 bits raises an error.
p :- \+ nth0(100000000000000000000, [a], _), p.
