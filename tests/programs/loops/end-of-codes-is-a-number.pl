%query: p(g).
%expect: not-YES
%loops: p("a").
% get_code/2 ends with -1.
p(Text) :- open_string(Text, In), scan(In).
scan(In) :- get_code(In, C), ( C == end_of_file -> true ; scan(In) ).
