%query: measure(int,f).
% Why: at most 18 states, none repeated.
tip(_/B, 5/B).
tip(A/_, A/2).
tip(_/B, 0/B).
tip(A/_, A/0).
tip(A/B, C/D) :- M is min(A, 2 - B), M > 0, C is A - M, D is B + M.
tip(A/B, C/D) :- M is min(B, 5 - A), M > 0, C is A + M, D is B - M.
measure(Want, Trail) :- try(0/0, Want, [0/0], Trail).
try(Want/_, Want, Trail, Trail).
try(Now, Want, Been, Trail) :-
    tip(Now, Next),
    \+ member(Next, Been),
    try(Next, Want, [Next|Been], Trail).
