%query: gather(g).
% Why: a string stream has finitely many lines.
:- dynamic met/1.
gather(Text) :- open_string(Text, In), drain(In), close(In).
drain(In) :-
    read_line_to_string(In, Line),
    (   Line == end_of_file
    ->  true
    ;   ( met(Line) -> true ; assertz(met(Line)) ),
        drain(In)
    ).
