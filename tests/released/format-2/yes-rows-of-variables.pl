%query: cells(list(list),f).
cells(Rows, Cells) :- append(Rows, Cells).
