%query: p.
%expect: not-YES
%loops: p.
% With this option, labeling/2 need not bind anything.
:- use_module(library(clpfd)).
p :- X in 1..2, labeling([upto_in], [X]), var(X), p.
