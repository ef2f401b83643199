%query: total(list,f).
:- initialization(main, main).
main(_) :- slurp(codes(Cs)), total(Cs, N), writeln(N).
slurp(Grammar) :- phrase_from_stream(Grammar, user_input).
codes([C|Cs]) --> [C], !, codes(Cs).
codes([]) --> [].
total([], 0).
total([X|Xs], N) :- total(Xs, M), N is M + X.
