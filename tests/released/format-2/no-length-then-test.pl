%query: short_row(f,int).
short_row(Row, Max) :- length(Row, Size), Size =< Max.
