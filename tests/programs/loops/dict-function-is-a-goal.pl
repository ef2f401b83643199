%query: p.
%expect: not-YES
%loops: p.
% A function that is not built in calls a predicate of the tag's module.
p :- '.'(user{}, spin(1), _).
spin(_, _, _) :- repeat, fail.
