%query: p(g).
p(T) :- compound(T), T =..
[_|As], all(As).
all([]).
all([A|As]) :- p(A), all(As).
