%query: p(g).
%expect: not-YES
%loops: p([a|"b"]).
% A string has no cells, and yet it has characters.
p([X|T]) :- atom_codes(A, T), atom_codes(A, [_|_]), p([X|T]).
