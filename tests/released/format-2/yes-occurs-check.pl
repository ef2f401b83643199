%query: drain(g).
% Put the items in a difference list, test it for emptiness, and otherwise close and print it.
empty(Q-Q).
show([]).
show([X|Xs]) :- write(X), nl, show(Xs).
drain(X) :- Q = [X|T]-T, ( empty(Q) -> Q = Items-_ ; Q = Items-[] ), show(Items).
