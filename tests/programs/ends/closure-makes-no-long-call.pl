%query: p.
%expect: not-NO
% There is no predicate call/9.
p :- call(call(q, 1, 2, 3, 4, 5, 6, 7), 8), p.
q(_, _, _, _, _, _, _, _).
