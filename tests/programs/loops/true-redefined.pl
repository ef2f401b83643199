%query: p.
%expect: not-YES
%loops: p.
% Negation does not depend on what the file says of true/0.
true :- fail.
p :- \+ fail, p.
