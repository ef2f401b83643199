% A stand-in for the pack `lambda`, which no release of SWI-Prolog has. It follows the pack's manual.

:- module(lambda, [(\)/1, (\)/2, (\)/3, (\)/4, (\)/5, (+\)/2, (+\)/3, (+\)/4, (+\)/5, (+\)/6,
                   (^)/3, (^)/4, (^)/5, (^)/6]).

meaning(\, [Lambda|Args], copied([], Lambda, Args)).
meaning(+\, [Free, Lambda|Args], copied(Free, Lambda, Args)).
meaning(^, [X, Body, X|Args], applied(Body, Args)).

copied(Free, Lambda, Args) :- copy_term_nat(Free-Lambda, Free-Copy), applied(Copy, Args).

applied(Closure, []) :- subsumes_term(_^_, Closure), !, representation_error(lambda_parameters).
applied(Closure, Args) :- Goal =.. [call, user:Closure|Args], call(Goal).

:- module_property(lambda, exports(Exports)),
   forall(( member(Name/Arity, Exports), length(Args, Arity), meaning(Name, Args, Body) ),
          ( Head =.. [Name|Args], assertz((Head :- Body)) )).
