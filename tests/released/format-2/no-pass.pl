%query: p(var).
p(L) :- length(L, N), odd(L), N > 9.
odd([]).
odd([X|T]) :- dif(X, a), odd(T).
