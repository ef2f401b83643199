% Runs each model of the checker's library beside SWI-Prolog's own predicate, on sampled goals.
% `'$any'/1` follows a tape of choices, and the tapes are searched for one that imitates the real run.

:- use_module([library(apply), library(lists), library(occurs), library(solution_sequences), library(yall)]).
:- use_module([library(aggregate), library(assoc), library(error), library(ordsets), library(pairs)]).
:- use_module([library(random), library(sort), library(dcg/basics), library(gensym), library(option)]).
:- use_module([library(clpfd), library(dcg/high_order), library(debug), library(dif), library(heaps)]).
:- use_module([library(rbtrees), library(readutil), library(terms), library(writef)]).
:- use_module(library(backcomp), [concat_atom/2, concat_atom/3, sumlist/2]).
:- use_module(lambda).
:- ensure_loaded(samples).
:- dynamic modelled/2, stored/1, cyclic/0.

%! compare_models(+Folders, +Which, +Samples): prints each goal on which a model breaks its contract.
% Which is `all`, a list of names, or cyclic(File) for the models that File marks: these run
% without the occurs check, and on cyclic terms too.
compare_models(Folders, Which, Samples) :-
    load_models(Folders),
    findall(Name/Arity, ( modelled(Name, Arity), \+ is_helper(Name) ), Models),
    chosen(Which, Models, Chosen),
    ( Which = cyclic(_) -> assertz(cyclic) ; set_prolog_flag(occurs_check, true) ),
    forall(member(Name/Arity, Chosen), compare_model(Name, Arity, Samples)).

%! work_in(+Folder): the samples make and delete their files there.
work_in(Folder) :- working_directory(_, Folder), set_prolog_flag(tmp_dir, Folder).

chosen(all, Models, Models).
chosen([Name|Names], Models, Chosen) :- findall(N/A, ( member(N/A, Models), memberchk(N, [Name|Names]) ), Chosen).
chosen(cyclic(File), Models, Chosen) :-
    read_file_to_string(File, Text, []), split_string(Text, " \n", "", Marks),
    findall(N/A, ( member(N/A, Models), atomics_to_string([N, /, A], Mark), memberchk(Mark, Marks) ), Chosen).

is_helper(Name) :- ( sub_atom(Name, _, 1, 0, '_') -> true ; Name == '$dict' ).

say(Format, Args) :- \+ \+ ( copy_term_nat(Args, Copy), numbervars(Copy, 0, _), format(user_output, Format, Copy) ).

compare_model(Name, Arity, Samples) :-
    set_random(seed(1)),
    findall(Goal, ( awkward(Goal), functor(Goal, Name, Arity)
                  ; between(1, Samples, _), sample(Name, Arity, Sample),
                    ( Goal = Sample ; cyclic, knotted(Sample, Goal) ) ), Goals),
    variants(Goals, Distinct),
    forall(limit(3, ( member(Goal, Distinct), breach(Goal, Why) )), say("wrong ~q: ~q~n", [Goal, Why])),
    length(Distinct, Count),
    say("model ~w ~w ~w~n", [Name, Arity, Count]).

%! compare_deletions(+Folder): prints each deletion from a tree of up to five keys that the model
% does not allow. These take so many rules that compare_models/2 would see a loop.
compare_deletions(Folder) :-
    load_models([Folder]),
    setof(Tree, small_tree(Tree), Trees),
    forall(( member(Tree, Trees), gen_assoc(Key, Tree, _), del_assoc(Key, Tree, Value, New),
             nb_setval(ticks, -100000000), \+ model_removed_(Tree, Key-Value, New) ),
           say("wrong ~q~n", [del_assoc(Key, Tree, Value, New)])).

small_tree(Tree) :-
    between(1, 5, Size), numlist(1, Size, Sorted), permutation(Sorted, Keys),
    foldl([Key, Old, New]>>put_assoc(Key, Old, v(Key), New), Keys, t, Tree).

% Loading: each model gets the prefix `model_`. The first folder that defines a predicate counts.

load_models(Folders) :-
    maplist(folder_terms, Folders, Terms),
    foldl(new_clauses, Terms, Clauses, [], _),
    forall(( member(Some, Terms), member((:- meta_predicate Heads), Some), renamed(Heads, New) ), meta_predicate(New)),
    forall(( member(Some, Clauses), member(Clause, Some), renamed(Clause, New) ), assert_counted(New)).

folder_terms(Folder, Terms) :-
    directory_file_path(Folder, '*.pl', Wildcard), expand_file_name(Wildcard, Files),
    findall(Term, ( member(File, Files), read_file_to_terms(File, All, []), member(Term, All) ), Terms).

new_clauses(Terms, Clauses, Earlier, Known) :-
    findall(Clause, ( member(Clause, Terms), defines(Clause, Key), \+ memberchk(Key, Earlier) ), Clauses),
    forall(( member(Clause, Clauses), defines(Clause, Name/Arity), \+ modelled(Name, Arity) ),
           assertz(modelled(Name, Arity))),
    findall(Name/Arity, modelled(Name, Arity), Known).

defines(Clause, Name/Arity) :-
    Clause \= (:- _), ( Clause = (Head :- _) -> true ; Head = Clause ), functor(Head, Name, Arity).

% The search for tapes takes inferences too, so a model loops when it has entered too many rules.
assert_counted(Clause) :- ( Clause = (Head :- Body) -> assertz((Head :- tick, Body)) ; assertz(Clause) ).

tick :- nb_getval(ticks, N), ( N < 400 -> M is N + 1, nb_setval(ticks, M) ; throw(endless) ).

renamed(Term, New) :-
    (   var(Term) -> New = Term
    ;   Term =.. [Name|Args], goal_places(Name, Places), same_length(Args, Places)
    ->  maplist([P, A, B]>>( P == goal -> renamed(A, B) ; B = A ), Places, Args, NewArgs),
        prefixed(Name, NewArgs, New)
    ;   Term = ground(T) -> New = finite_and_ground(T)
    ;   Term =.. [Name|Args], prefixed(Name, Args, New)
    ).

goal_places(Name, [goal, goal]) :- memberchk(Name, [:-, ',', ;, ->, *->, '$either']).
goal_places(Name, [goal]) :- memberchk(Name, [\+, once]).
goal_places(findall, [data, goal, data]).
goal_places(Name, [data, goal, goal]) :- memberchk(Name, ['$if_shown', '$if_integers']).

prefixed(Name, Args, Goal) :-
    length(Args, Arity),
    ( modelled(Name, Arity) -> atom_concat(model_, Name, New) ; New = Name ),
    Goal =.. [New|Args].

% The primitives.

'$arguments'(T, Args) :- ( compound(T) -> compound_name_arguments(T, _, Args) ; atomic(T), Args = [] ).

'$plain_format'(_).
'$plain_format'(_, _).
'$plain_writef'(_).

% Answers are compared without their constraints.
'$constrain'(_).

'$stream'(Stream) :- '$any'(Stream), atomic(Stream).

% The real predicate has just run on the same stream.
'$read'(Stream) :- is_stream(Stream), byte_count(Stream, Count), Count > 0.
'$more'(Stream) :- '$any'([]), has_input(Stream).
'$tried'(Stream) :- ( '$read'(Stream) -> true ; \+ has_input(Stream) ).

has_input(Stream) :- is_stream(Stream), stream_property(Stream, input), \+ at_end_of_stream(Stream).

finite_and_ground(T) :- ground(T), acyclic_term(T).

% The view is `exact` for NO. For YES it is `shown` or `hidden`: what the proof sees of a term.
in_view(View) :- nb_setval(has_views, true), nb_getval(view, View).

'$either'(Exact, Rough) :- ( in_view(exact) -> Exact ; Rough ).

'$if_shown'(T, Then, Else) :- ( \+ in_view(hidden), nonvar(T) -> Then ; Else ).

'$if_integers'(E, Then, Else) :- ( \+ in_view(hidden), acyclic_term(E), evaluates(E) -> Then ; Else ).

evaluates(E) :-
    (   compound(E)
    ->  E =.. [Name|Args], length(Args, Arity), maplist(evaluates, Args), catch(_ is E, _, fail),
        memberchk(Name/Arity, [(-)/1, abs/1, (+)/2, (-)/2, (*)/2, min/2, max/2, (//)/2, (div)/2, (mod)/2, (rem)/2])
    ;   integer(E)
    ).

% For YES, an unbound text may become any that fits.
'$text'(Kind, A, Out) :-
    (   atomic(A), A \== [] -> spelling(Kind, A, Out)
    ;   in_view(exact)
    ->  (   var(A), Kind \== length, is_of_type(codes, Out)
        ->  ( Kind == string -> string_codes(A, Out) ; atom_codes(A, Out) )
        ;   '$any'([]), fail
        )
    ;   var(A), nonvar(Out) -> '$any'(A), atomic(A), '$text'(Kind, A, Out)
    ;   throw(error)
    ).

spelling(length, A, N) :- !, atom_length(A, Length), N = Length.
spelling(chars, A, List) :- !, atom_length(A, N), length(Own, N), List = Own, '$any'(List), ground(List).
spelling(_, A, Codes) :- atom_codes(A, Own), Codes = Own.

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

part(Answer, Part) :- compound(Answer), arg(_, Answer, Arg), limit(40, sub_term(Sub, Arg)),
    ( Part = Sub ; compound(Sub), compound_name_arity(Sub, Part, _) ).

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
    ( Count > 4 -> true ; nb_getval(answers, Old), copy_term_nat(Goal, Plain), nb_setval(answers, [Plain|Old]) ).

imitate(Goal, Real, Tape, Answers, End) :-
    prefixed_goal(Goal, Model),
    nb_setval(tape, Tape), nb_setval(widths, []), nb_setval(exact_until, all),
    b_setval(imitating, Goal-Real),
    run(Goal, Model, 100000, Answers, End).

prefixed_goal(Goal, Model) :- Goal =.. [Name|Args], prefixed(Name, Args, Model).

begins(Part, Whole) :- same_length(Part, Start), append(Start, _, Whole), maplist(=@=, Part, Start).

breach(Goal, Why) :-
    run_real(Goal, Goal, Real, RealEnd),
    nb_setval(view, exact), nb_setval(has_views, false),
    imitate(Goal, Real, [], Answers, End),
    nb_getval(exact_until, Until),
    (   \+ is_exact(Until, Answers-End, Real-RealEnd), \+ ( End == endless, is_beyond_no(Goal) )
    ->  Why = inexact(Answers-End, Real-RealEnd)
    ;   ( View = shown ; nb_getval(has_views, true), View = hidden ), nb_setval(view, View),
        first_tapes(RealEnd, Tapes), \+ can_imitate(Tapes, [], 3000, Goal, Real-RealEnd)
    ->  Why = misses(View, Real-RealEnd)
    ).

% The real predicate gets new streams, and enough time to load a library or to propagate.
run_real(Goal, Called, Answers, End) :-
    forall(( member(Alias, [source, spent, sink]), is_stream(Alias) ), close(Alias)),
    open_string("a(_). b\nc", In), set_stream(In, alias(source)), set_input(In),
    open_string("", Empty), set_stream(Empty, alias(spent)),
    open_null_stream(Out), set_stream(Out, alias(sink)), set_output(Out),
    ( functor(Goal, Name, _), is_slow(Name) -> Inferences = 3000000 ; Inferences = 3000 ),
    ignore(predicate_property(Goal, defined)),
    run(Goal, Called, Inferences, Answers, End).

% A proof of NO meets a cyclic term only in goals that it skips, and it skips no model that may give up.
is_beyond_no(Goal) :- cyclic_term(Goal), prefixed_goal(Goal, Model), may_give_up([], Model), !.

may_give_up(Seen, Model) :-
    functor(Model, Name, Arity), \+ memberchk(Name, Seen), functor(Head, Name, Arity),
    clause(Head, Body), sub_term(Goal, Body), callable(Goal), functor(Goal, Called, _),
    (   memberchk(Called, [throw, '$any']) -> true
    ;   sub_atom(Called, 0, _, _, model_), may_give_up([Name|Seen], Goal)
    ).

is_exact(all, Answers-End, Real-End) :- maplist(=@=, Answers, Real).
is_exact(Until, Answers-_, Real-_) :-
    integer(Until), Count is min(Until, 4), length(Exact, Count), append(Exact, _, Answers),
    begins(Exact, Real).

% A loop may need more choices than are searched.
first_tapes(End, [[]|More]) :- ( End == endless -> findall(1, between(1, 500, _), Ones), More = [Ones] ; More = [] ).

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
