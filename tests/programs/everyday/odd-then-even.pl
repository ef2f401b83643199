%query: l(g).
%expect: YES
% An odd number rises, but only to an even one, which is halved.
l(X) :- X > 1, (X mod 2 =:= 0 -> Y is X//2 ; Y is X+1), l(Y).
