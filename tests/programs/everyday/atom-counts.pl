%query: commonest(g,f).
%expect: YES
% The atom that occurs most often in a term.
commonest(Term, Atom) :-
    findall(A, ( sub_term(A, Term), atom(A) ), Atoms), msort(Atoms, Sorted), clumped(Sorted, Counts),
    max_member(rarer, Atom-_, Counts).
rarer(_-M, _-N) :- M =< N.
