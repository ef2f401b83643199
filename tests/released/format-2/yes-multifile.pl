%query: costs(list,f).
:- multifile price/2.
price(tea, 2).
price(cake, 5).
costs([], 0).
costs([X|Xs], N) :- price(X, P), costs(Xs, M), N is M + P.
