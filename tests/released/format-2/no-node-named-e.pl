%query: walk(g,int).
road(a, b).
road(b, c).
road(e, e).
walk(_, _).
walk(From, Km) :- road(From, To), More is Km + 1, walk(To, More).
