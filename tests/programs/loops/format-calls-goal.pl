%query: p.
%expect: not-YES
%loops: p.
% The directive ~@ calls its argument.
p :- format("~@", [q]).
q :- q.
