%query: p.
%expect: not-YES
%loops: p.
% A weight that is given is compared as a character.
:- use_module(library(dcg/basics)).
p :- xdigit('\n', `a`, _), spin.
spin :- spin.
