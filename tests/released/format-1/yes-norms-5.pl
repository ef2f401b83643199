%query: p(g).
p(a) :- p(b).
p(b) :- p(c).
