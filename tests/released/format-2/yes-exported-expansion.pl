%query: depth(g,f).
term_expansion(colours(Cs), Facts) :- findall(colour(C), member(C, Cs), Facts).
colours([red, green]).
depth(leaf, 0).
depth(wrap(T), N) :- depth(T, M), N is M + 1.
