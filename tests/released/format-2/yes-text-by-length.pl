%query: prefix(g,f).
prefix(Atom, Atom).
prefix(Atom, Prefix) :-
    atom_length(Atom, N), N > 0, M is N - 1,
    sub_atom(Atom, 0, M, _, Front), prefix(Front, Prefix).
