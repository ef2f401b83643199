%query: p.
%expect: not-YES
%loops: p.
% The second run sees what the first has bound.
p :- foreach(member(X, [1, 2]), q(X, _)).
q(_, Y) :- ( var(Y) -> Y = a ; repeat, fail ).
