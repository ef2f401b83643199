%query: p(int).
p(X) :- X =< 0, !.
p(X) :- Y is X - 1, p(Y).
