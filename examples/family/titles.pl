:- module(titles, [title/2]).

%!  title(+Generations:nonneg, -Title) is det.
title(0, self) :- !.
title(N, parent_of(Title)) :-
    M is N - 1,
    title(M, Title).
