%query: leaves(g,f).
% The list of arguments goes to the same predicate, which has clauses for lists.
leaves(T, N) :- atomic(T), !, N = 1.
leaves([H|T], N) :- !, leaves(H, A), leaves(T, B), N is A + B.
leaves(T, N) :- T =.. [_|As], leaves(As, N).
