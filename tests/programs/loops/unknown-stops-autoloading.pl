%query: p.
%expect: not-YES
%loops: p.
% With this flag, last/2 is not autoloaded, and fails.
:- set_prolog_flag(unknown, fail).
p :- ( last([a], _) -> true ; p ).
