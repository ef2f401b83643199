%query: p(int).
p(0) :- !.
p(X) :- X mod 2 =:= 1, Y is X + 2, p(Y).
