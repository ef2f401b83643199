%query: p.
%expect: not-YES
%loops: p.
% A compound whose name is a stream is not callable.
p :- current_output(S), T =.. [S, a], \+ callable(T), repeat, fail.
