%query: p(g).
%expect: not-YES
%loops: p(a).
% The option names a goal.
p(X) :- write_term(X, [quoted(true), portray_goal(spin)]).
spin(_, _) :- repeat, fail.
