%query: lines(g,var).
lines(Text, Lines) :- open_string(Text, In), read_lines(In, Lines).
read_lines(In, []) :- at_end_of_stream(In), !.
read_lines(In, [Line|Lines]) :- read_line_to_codes(In, Line), read_lines(In, Lines).
