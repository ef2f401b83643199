%query: p.
%expect: not-YES
%loops: p.
% The element does not match, and nth0/4 goes on down both open lists.
p :- nth0(0, [a|_], b, _).
