% library(ugraphs), on ground graphs. These only walk down their lists, also if they are not sorted.

graph_result_(In, Out) :- settled_(In), known_(Out).

vertices(Graph, Vertices) :- graph_result_(Graph, Vertices).
edges(Graph, Edges) :- graph_result_(Graph, Edges).
neighbours(_, Graph, Next) :- graph_result_(Graph, Next).
neighbors(_, Graph, Next) :- graph_result_(Graph, Next).
vertices_edges_to_ugraph(Vertices, Edges, Graph) :- graph_result_(Vertices-Edges, Graph).
add_vertices(Graph, Vertices, New) :- graph_result_(Graph-Vertices, New).
del_vertices(Graph, Vertices, New) :- graph_result_(Graph-Vertices, New).
add_edges(Graph, Edges, New) :- graph_result_(Graph-Edges, New).
del_edges(Graph, Edges, New) :- graph_result_(Graph-Edges, New).
transpose_ugraph(Graph, New) :- graph_result_(Graph, New).
transitive_closure(Graph, New) :- graph_result_(Graph, New).
