%query: ends_in(g,f).
%expect: NO
ends_in(X, List) :- append(_, [X], List).
