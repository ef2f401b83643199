%query: p.
%expect: not-NO
% The model loops where it does not know the options. That is no loop of the program.
p :- absolute_file_name(foo, _, [access(_)]).
