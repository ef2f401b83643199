%query: main.
%expect: YES
% No function is known for this loop, but from 27 it takes 111 steps.
main :- c(27).
c(1) :- !.
c(N) :- (N mod 2 =:= 0 -> M is N//2 ; M is 3*N+1), c(M).
