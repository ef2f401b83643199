%query: p(int).
%expect: not-YES
%loops: p(3).
% An odd number is followed by an even one, but 3 goes to 6 and back.
p(X) :- X > 1, ( X mod 2 =:= 0 -> Y is X // 2 ; Y is X + 3 ), p(Y).
