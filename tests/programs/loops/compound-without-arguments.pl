%query: p.
%expect: not-YES
%loops: p.
% The term f() is a compound, though =.. makes an atom of [f].
p :- compound_name_arguments(_, f, []), p.
