%query: p(g).
%expect: not-YES
%loops: p("a").
% Only a read moves on.
p(Text) :- open_string(Text, In), scan(In).
scan(In) :- peek_char(In, C), ( C == end_of_file -> true ; scan(In) ).
