%query: p(g).
%expect: not-YES
%loops: p(a).
% A term is one of its own subterms.
p(T) :- sub_term(S, T), p(S).
