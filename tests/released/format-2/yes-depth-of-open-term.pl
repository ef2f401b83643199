%query: depth(f,var).
depth(Term, 0) :- \+ compound(Term), !.
depth(Term, Depth) :- compound_name_arguments(Term, _, Args), deepest(Args, Most), Depth is Most + 1.
deepest([], 0).
deepest([Arg|Args], Most) :- depth(Arg, Own), deepest(Args, Other), Most is max(Own, Other).
