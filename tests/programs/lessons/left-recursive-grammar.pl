%query: sum(g,f).
%expect: NO
:- module(sums, [sum//0]).
:- use_module(library(lists)).
:- op(200, xfy, and).

sum --> digit.
sum --> sum, [+], digit.
digit --> [D], { member(D, [0, 1, 0 and 1]) }.
