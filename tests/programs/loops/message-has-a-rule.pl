%query: p.
%expect: not-YES
%loops: p.
% The program words its own message.
:- multifile prolog:message//1.
prolog:message(mine) --> { repeat, fail }.
p :- print_message(error, mine).
