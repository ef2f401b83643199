%query: st(int).
%expect: YES
% The error keeps the second clause from running, as a cut would.
st(F) :- F =< 0, throw(out).
st(F) :- G is F-1, st(G).
