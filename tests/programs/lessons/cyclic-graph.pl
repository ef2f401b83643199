%query: path(g,var).
%expect: NO
%repair: table path/2
edge(spring, brook).
edge(brook, pond). edge(pond, marsh).
edge(pond, sea).
edge(marsh, brook).
edge(well, spring).

path(X, Y) :- edge(X, Y).
path(X, Y) :- edge(X, Z), path(Z, Y).
