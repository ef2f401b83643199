%query: p(g).
p(Text) :- open_string(Text, S), drain(S).
drain(S) :- get_char(S, C), ( C == end_of_file -> true ; drain(S) ).
