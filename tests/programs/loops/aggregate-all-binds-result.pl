%query: p.
%expect: not-YES
%loops: p.
% The result becomes max(_, _) before the goal runs.
p :- aggregate_all(max(_, _), q(R), R).
q(R) :- nonvar(R), repeat, fail.
