%query: squares(list,f).
squares(Xs, Ys) :- maplist([X,Y]>>(Y is X * X), Xs, Ys).
