%query: p.
%expect: not-YES
%loops: p.
% Backtracking does not bind X again.
p :- foreach(member(X, [a]), q(f(X))), fail.
q(_).
q(f(X)) :- var(X), spin.
spin :- spin.
