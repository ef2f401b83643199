%query: p(g).
%expect: not-YES
%loops: p(#(1)).
% is/2 cannot evaluate #(1).
:- use_module(library(clpfd)).
p(X) :- X = #(_), X #> 0, p(X).
