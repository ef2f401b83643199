%query: p.
%expect: not-NO
% The goal raises a type error; it does not fail.
p :- \+ compound_name_arguments(f, f, []), p.
