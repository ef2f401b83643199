%query: size(f,var).
size(T,1) :- \+ compound(T), !.
size(T,N) :- T =.. [_|As], maplist(size,As,Ns), sum_list(Ns,M), N is M+1.
