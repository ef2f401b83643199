% Runs each model of the checker's library beside SWI-Prolog's own predicate, on sampled goals.
% `'$any'/1` follows a tape of choices, and the tapes are searched for one that imitates the real run.

:- use_module([library(apply), library(lists), library(occurs), library(solution_sequences), library(yall)]).
:- use_module([library(aggregate), library(assoc), library(error), library(ordsets), library(pairs)]).
:- use_module([library(random), library(sort), library(dcg/basics), library(gensym), library(option)]).
:- use_module(library(backcomp), [concat_atom/2, concat_atom/3, sumlist/2]).
:- ensure_loaded(samples).
:- dynamic modelled/2, stored/1.

%! compare_models(+Folder, +Samples): prints each goal on which a model breaks its contract.
compare_models(Folder, Samples) :-
    load_models(Folder),
    set_prolog_flag(occurs_check, true),
    open_null_stream(Null), set_stream(Null, alias(sink)), set_output(Null),
    forall(( modelled(Name, Arity), \+ is_helper(Name) ), compare_model(Name, Arity, Samples)).

is_helper(Name) :- sub_atom(Name, _, 1, 0, '_').

say(Format, Args) :- \+ \+ ( numbervars(Args, 0, _), format(user_output, Format, Args) ).

compare_model(Name, Arity, Samples) :-
    set_random(seed(1)),
    findall(Goal, ( awkward(Goal), functor(Goal, Name, Arity)
                  ; between(1, Samples, _), sample(Name, Arity, Goal) ), Goals),
    variants(Goals, Distinct),
    forall(limit(3, ( member(Goal, Distinct), breach(Goal, Why) )), say("wrong ~q: ~q~n", [Goal, Why])),
    length(Distinct, Count),
    say("model ~w ~w ~w~n", [Name, Arity, Count]).

%! compare_deletions(+Folder): prints each deletion from a tree of up to five keys that the model
% does not allow. These take so many rules that compare_models/2 would see a loop.
compare_deletions(Folder) :-
    load_models(Folder),
    setof(Tree, small_tree(Tree), Trees),
    forall(( member(Tree, Trees), gen_assoc(Key, Tree, _), del_assoc(Key, Tree, Value, New),
             nb_setval(ticks, -100000000), \+ model_removed_(Tree, Key-Value, New) ),
           say("wrong ~q~n", [del_assoc(Key, Tree, Value, New)])).

small_tree(Tree) :-
    between(1, 5, Size), numlist(1, Size, Sorted), permutation(Sorted, Keys),
    foldl([Key, Old, New]>>put_assoc(Key, Old, v(Key), New), Keys, t, Tree).

% Loading: each model gets the prefix `model_`.

load_models(Folder) :-
    directory_file_path(Folder, '*.pl', Wildcard), expand_file_name(Wildcard, Files),
    findall(Term, ( member(File, Files), read_file_to_terms(File, Terms, []), member(Term, Terms) ), All),
    partition([T]>>(T = (:- _)), All, Directives, Clauses),
    forall(( member(Clause, Clauses), ( Clause = (Head :- _) -> true ; Head = Clause ),
             functor(Head, Name, Arity), \+ modelled(Name, Arity) ),
           assertz(modelled(Name, Arity))),
    forall(( member((:- meta_predicate Heads), Directives), renamed(Heads, New) ), meta_predicate(New)),
    forall(( member(Clause, Clauses), renamed(Clause, New) ), assert_counted(New)).

% The search for tapes takes inferences too, so a model loops when it has entered too many rules.
assert_counted(Clause) :- ( Clause = (Head :- Body) -> assertz((Head :- tick, Body)) ; assertz(Clause) ).

tick :- nb_getval(ticks, N), ( N < 400 -> M is N + 1, nb_setval(ticks, M) ; throw(endless) ).

renamed(Term, New) :-
    (   var(Term) -> New = Term
    ;   Term =.. [Name|Args], goal_places(Name, Places), same_length(Args, Places)
    ->  maplist([P, A, B]>>( P == goal -> renamed(A, B) ; B = A ), Places, Args, NewArgs),
        prefixed(Name, NewArgs, New)
    ;   Term =.. [Name|Args], prefixed(Name, Args, New)
    ).

goal_places(Name, [goal, goal]) :- memberchk(Name, [:-, ',', ;, ->, *->]).
goal_places(Name, [goal]) :- memberchk(Name, [\+, once]).
goal_places(findall, [data, goal, data]).

prefixed(Name, Args, Goal) :-
    length(Args, Arity),
    ( modelled(Name, Arity) -> atom_concat(model_, Name, New) ; New = Name ),
    Goal =.. [New|Args].

% The primitives.

'$arguments'(T, Args) :- ( compound(T) -> compound_name_arguments(T, _, Args) ; atomic(T), Args = [] ).

'$plain_format'(_).

'$any'(T) :-
    nb_getval(given, Given),
    ( nb_getval(exact_until, all) -> nb_setval(exact_until, Given) ; true ),
    instances(T, Given, Instances),
    choose([stop|Instances], answer(Instance)),
    ( T = Instance ; '$any'(T) ).

% What the next real answer makes of T, or T as it is, or any part of that answer.
% If there is no such answer, a constant lets the model go on to a loop.
instances(T, _, [answer(T)]) :- ground(T), !.
instances(T, Given, Instances) :-
    b_getval(imitating, Goal-Answers),
    findall(answer(T), ( nth0(Given, Answers, Goal) ; true
                       ; var(T), nth0(Given, Answers, Answer), part(Answer, T)
                       ; var(T), \+ nth0(Given, Answers, _), T = 0 ), All),
    variants(All, Instances).

% One of each set of variants.
variants([], []).
variants([X|Xs], [X|Ys]) :- exclude(=@=(X), Xs, Others), variants(Others, Ys).

part(Answer, Part) :- arg(_, Answer, Arg), sub_term(Sub, Arg), ( Part = Sub ; compound(Sub), compound_name_arity(Sub, Part, _) ).

% Past the end of the tape the first option is taken, and the others are noted for later runs.
choose(Options, Option) :-
    nb_getval(tape, Tape),
    (   Tape = [Index|Rest]
    ->  nb_setval(tape, Rest)
    ;   Index = 0, length(Options, Width), nb_getval(widths, Widths),
        ( is_on_course, \+ length(Widths, 40) -> nb_setval(widths, [Width|Widths]) ; true )
    ),
    nth0(Index, Options, Chosen), !, Option = Chosen.

is_on_course :-
    b_getval(imitating, _-Real), nb_getval(answers, Backward), reverse(Backward, Answers), begins(Answers, Real).

% Running.

%! run(+Goal, +Called, +Inferences, -Answers, -End): the first few answers, and how the search ends.
run(Goal, Called, Inferences, Answers, End) :-
    retractall(stored(_)), forall(member(X, [a, f(_), 1]), assertz(stored(X))),
    nb_setval(key, f(_, a)), nb_setval(given, 0), nb_setval(answers, []), nb_setval(ticks, 0),
    Search = ( Called, note(Goal, Count), Count >= 150 -> throw(endless) ; true ),
    catch(( \+ \+ ( call_with_inference_limit(Search, Inferences, Result),
                    Result \== inference_limit_exceeded ) -> End = done ; End = endless ),
          Ball, ( Ball == endless -> End = endless ; End = error )),
    nb_getval(answers, Backward), reverse(Backward, Answers).

note(Goal, Count) :-
    nb_getval(given, Given), Count is Given + 1, nb_setval(given, Count),
    ( Count > 4 -> true ; nb_getval(answers, Old), nb_setval(answers, [Goal|Old]) ).

imitate(Goal, Real, Tape, Answers, End) :-
    prefixed_goal(Goal, Model),
    nb_setval(tape, Tape), nb_setval(widths, []), nb_setval(exact_until, all),
    b_setval(imitating, Goal-Real),
    run(Goal, Model, 100000, Answers, End).

prefixed_goal(Goal, Model) :- Goal =.. [Name|Args], prefixed(Name, Args, Model).

begins(Part, Whole) :- same_length(Part, Start), append(Start, _, Whole), maplist(=@=, Part, Start).

breach(Goal, Why) :-
    run(Goal, Goal, 3000, Real, RealEnd),
    imitate(Goal, Real, [], Answers, End),
    nb_getval(exact_until, Until),
    (   \+ is_exact(Until, Answers-End, Real-RealEnd)
    ->  Why = inexact(Answers-End, Real-RealEnd)
    ;   \+ can_imitate([[]], [], 3000, Goal, Real-RealEnd)
    ->  Why = misses(Real-RealEnd)
    ).

is_exact(all, Answers-End, Real-End) :- maplist(=@=, Answers, Real).
is_exact(Until, Answers-_, Real-_) :-
    integer(Until), Count is min(Until, 4), length(Exact, Count), append(Exact, _, Answers),
    begins(Exact, Real).

% Breadth first, so that tapes with few answers come first.
can_imitate([], Later, Runs, Goal, Real) :- Later \== [], can_imitate(Later, [], Runs, Goal, Real).
can_imitate([Tape|Tapes], Later, Runs, Goal, Real-RealEnd) :-
    Runs > 0,
    imitate(Goal, Real, Tape, Answers, End),
    (   covers(Answers-End, Real-RealEnd)
    ->  true
    ;   nb_getval(widths, Backward), reverse(Backward, Widths),
        findall(Next, longer(Tape, Widths, Next), New),
        Left is Runs - 1,
        (   Answers = [First|_], begins([First], Real)
        ->  append(New, Tapes, Now), can_imitate(Now, Later, Left, Goal, Real-RealEnd)
        ;   append(New, Later, Then), can_imitate(Tapes, Then, Left, Goal, Real-RealEnd)
        )
    ).

longer(Tape, Widths, Next) :-
    append(Before, [Width|_], Widths), Last is Width - 1, between(1, Last, Index),
    findall(0, member(_, Before), Zeros), append([Tape, Zeros, [Index]], Next).

covers(Answers-endless, Real-_) :- begins(Answers, Real).
covers(Answers-_, Real-error) :- begins(Real, Answers).
covers(Answers-done, Real-done) :- maplist(=@=, Answers, Real).
