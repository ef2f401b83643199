%query: fields(g,g,f).
fields(Line, Sep, [Field|More]) :-
    sub_atom(Line, Before, _, After, Sep), !,
    sub_atom(Line, 0, Before, _, Field),
    sub_atom(Line, _, After, 0, Tail),
    fields(Tail, Sep, More).
fields(Line, _, [Line]).
