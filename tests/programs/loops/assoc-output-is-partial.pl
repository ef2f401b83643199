%query: p.
%expect: not-YES
%loops: p.
% list_to_assoc/2 splits the list for ever to fill a tree that does not match.
p :- list_to_assoc([a-1, b-2], t(a, 1, -, _, t)).
