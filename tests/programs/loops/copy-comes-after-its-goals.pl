%query: p.
%expect: not-YES
%loops: p.
% The list of goals is bound first, and here it is the term that is copied.
p :- copy_term(A, B, A), nonvar(B), spin.
spin :- spin.
