%query: route(g,g,f).
road(a, b). road(b, c). road(c, a). road(c, d).
route(From, To, Path) :- walk(From, To, [From], Path).
walk(To, To, Seen, Seen).
walk(At, To, Seen, Path) :- road(At, Next), \+ member(Next, Seen), walk(Next, To, [Next|Seen], Path).
