%query: p(f,f).
p([X|T], A) :- p(T, [X|A]).
