%query: p.
%expect: not-NO
% There is no predicate '|'/2.
p :- call('|', true, true), p.
