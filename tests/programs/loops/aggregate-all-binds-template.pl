%query: p.
%expect: not-YES
%loops: p.
% The unbound part of the template becomes sum(_) before the goal runs.
p :- aggregate_all(r(V), q(V), _).
q(V) :- nonvar(V), repeat, fail.
