%query: reach(g,f,g).
%expect: YES
link(a, b).
link(b, a).
reach(Node, Node, _).
reach(From, To, Seen) :- link(From, Next), not(member(Next, Seen)), reach(Next, To, [Next|Seen]).
