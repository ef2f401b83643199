%query: walk(f).
walk(T) :- var(T), !.
walk(T) :- T =.. [_|Args], each(Args).
each([]).
each([A|As]) :- walk(A), each(As).
