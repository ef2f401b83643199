%query: p.
%expect: not-YES
%loops: p.
% b_setval/2 stores the variable itself.
p :- b_setval(key, X), b_getval(key, a), nonvar(X), p.
