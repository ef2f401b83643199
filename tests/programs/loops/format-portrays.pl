%query: p(g).
%expect: not-YES
%loops: p(a).
% ~p calls portray/1.
portray(_) :- repeat, fail.
p(X) :- format("~p", [X]).
