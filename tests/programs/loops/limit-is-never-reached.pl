%query: p.
%expect: not-YES
%loops: p.
% limit/2 counts answers, not steps.
p :- limit(1, ( repeat, fail )).
