%query: p.
%expect: not-YES
%loops: p.
% The clause was compiled with call(X) in the place of X, so its cut is local.
p :- X = !, user:(X, fail ; true), p.
