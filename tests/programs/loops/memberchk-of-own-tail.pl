%query: p.
%expect: not-YES
%loops: p.
% With the occurs check, no new element of the open list unifies with a term that holds it.
p :- memberchk(f(L), L).
