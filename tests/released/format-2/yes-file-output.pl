%query: save(list).
save(Items) :- tmp_file(items, F), open(F, write, S), put_all(Items, S), close(S).
put_all([], _).
put_all([X|Xs], S) :- write(S, X), nl(S), put_all(Xs, S).
