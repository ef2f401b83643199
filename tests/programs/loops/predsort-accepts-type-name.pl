%query: p(g).
%expect: not-YES
%loops: p(atom).
% Given the name of a type in place of a list, predsort/3 succeeds and binds nothing.
p(L) :- predsort(compare, L, S), length(S, _).
