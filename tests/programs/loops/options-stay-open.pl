%query: p.
%expect: not-YES
%loops: p.
% The options may come second, and are not made ground.
p :- absolute_file_name('/x', [foo(X)], '/x'), var(X), spin.
spin :- spin.
