%query: roam(g).
roam(X/Y) :- X > 0, roam(X/Y).
