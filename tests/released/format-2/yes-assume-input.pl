%query: drain(g).
%assume: finite(input).
drain(S) :- get_char(S, C), ( C == end_of_file -> true ; drain(S) ).
