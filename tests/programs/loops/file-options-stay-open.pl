%query: p.
%expect: not-YES
%loops: p.
% With the path given, the other argument is still the options.
p :- absolute_file_name('/', '/', [other(X)]), var(X), spin.
spin :- spin.
