%query: cells(list(list),f).
%expect: YES
cells(Rows, Cells) :- append(Rows, Cells).
