%query: p.
%expect: not-YES
%loops: p.
% The last match is given even though the two numbers differ.
p :- sub_atom(ab, X, _, X, b), X =:= 1, p.
