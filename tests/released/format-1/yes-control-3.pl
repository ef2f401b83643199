%query: p(f).
p(_) :- once(q).
q.
q :- q.
