%query: p.
%expect: not-YES
%loops: p.
% Each conjunct that is built is the next one to be read.
p :- mkconj((a, A), b, A).
