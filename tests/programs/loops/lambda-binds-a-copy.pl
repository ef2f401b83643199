%query: p.
%expect: not-YES
%loops: p.
% Only the variables in braces are shared.
p :- call({Y}/[Z]>>(X = Z, Y = Z), a), nonvar(Y), var(X), p.
