%query: each(f,list).
%assume: each(call(f), _).
each(_, []).
each(G, [X|Xs]) :- call(G, X), each(G, Xs).
