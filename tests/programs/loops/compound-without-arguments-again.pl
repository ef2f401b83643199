%query: p.
%expect: not-YES
%loops: p.
p :- compound_name_arguments(T, f, []), compound_name_arguments(T, f, []), p.
