%query: p.
%expect: not-YES
%loops: p.
% V is `sum(_)` by the time that the goal runs.
p :- aggregate_all(V, key, q(V), _).
q(V) :- nonvar(V), repeat, fail.
