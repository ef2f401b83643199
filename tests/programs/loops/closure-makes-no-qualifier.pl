%query: p.
%expect: not-YES
%loops: p.
% This calls (:)/4, and not `user:true`.
p :- call((:), user, true).
:(_, _, _, _) :- repeat, fail.
