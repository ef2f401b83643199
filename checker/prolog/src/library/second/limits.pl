% Calls with a limit. The limit is left open, so the goal itself must end.

:- meta_predicate call_with_time_limit(+, 0).
call_with_time_limit(_, G) :- inexact_, once(G).

% The answers come first, since the goal may raise its error only after some. For 0, it does not run.
:- meta_predicate findnsols(+, ?, 0, -).
findnsols(_, _, _, Some) :- list_(Some), '$any'(Some).
findnsols(_, _, G, _) :- '$any'([]), call(G), fail.
