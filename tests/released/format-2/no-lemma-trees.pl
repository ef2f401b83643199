%query: goal: p(e).
p(T) :- mirror(T, U), p(t(U, e)).
mirror(e, e).
mirror(t(L, R), t(B, A)) :- mirror(L, A), mirror(R, B).
