%query: fields(g,f).
% Why: Tail is shorter than Line.
fields(Line, [Field|More]) :-
    sub_atom(Line, Before, _, After, ';'), !,
    sub_atom(Line, 0, Before, _, Field),
    sub_atom(Line, _, After, 0, Tail),
    fields(Tail, More).
fields(Line, [Line]).
