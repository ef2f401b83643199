%query: p(g).
%expect: not-YES
%loops: p("a").
% Without a separator, the first part is the whole.
p(S) :- split_string(S, ",", "", [First|_]), p(First).
