%query: p.
%expect: not-YES
%loops: p.
% retractall/1 makes a last/2 without clauses, in the place of the library's.
p :- retractall(last(_, _)), q.
q :- last([a], _), !.
q :- q.
