%query: p(f).
%expect: not-YES
%loops: p(_).
% A variable is no list, though it unifies with one.
p(L) :- is_list(L), !.
p(L) :- p(L).
