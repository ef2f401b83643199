% TermiCert's exporter: it loads a program, and writes down what SWI-Prolog has made of it.
%
%     swipl exporter.pl -- PROGRAM IMAGE [GOAL...]
%
% This runs the directives of PROGRAM. IMAGE is a file to write, or `-`. A GOAL is needed only for
% a query that calls something which the program neither defines nor mentions.
%
% Only built-ins are used here, since to load a library would change what the program finds.

:- module(termicert_exporter, []).
:- set_module(base(system)).
:- initialization(main, main).

:- dynamic moment/1, loaded/1, project/1, existed/2, listens/1, file/2, tampered/0.
:- dynamic mentioned/2, meaning/4, late/3, qualified/3, reached/3, uses/4.

main :-
    (   current_prolog_flag(argv, [Program, Image|Goals])
    ->  export(Program, Image, Goals)
    ;   format(user_error, "usage: swipl exporter.pl -- PROGRAM IMAGE [GOAL...]~n", []), halt(2)
    ).

export(Program, Image, Goals) :-
    absolute_file_name(Program, Source),
    assertz(file(Source, 0)),
    ( Image == (-) -> current_output(Out) ; open(Image, write, Out) ),
    set_stream(Out, encoding(utf8)),
    findall(P-Version, ( system_predicate(P), version(P, Version) ), System),
    load(Source, Faults),
    ( source_file_property(Source, module(Main)) -> true ; Main = user ),
    mark_moment(Main),
    ( Faults == [] -> follow_program(Main, Goals) ; true ),
    ( changes_library -> assertz(tampered) ; true ),
    forall(line(Program, Main, Faults, System, Line), write_line(Out, Line)),
    flush_output(Out).


/* Loading */

% A short text stands in for the terminal, so that a read shows, and cannot wait.
load(Source, Faults) :-
    set_prolog_flag(argv, [swipl]),
    open_string("end_of_file.\n", Input),
    set_stream(Input, eof_action(error)), set_stream(Input, alias(user_input)), set_input(Input),
    set_stream(user_error, alias(user_output)), set_output(user_error),
    forall(( listener(Head), arg(1, Head, Channel) ),
           '$wrap_predicate'(system:Head, termicert, _, Wrapped,
                             ( assertz(termicert_exporter:listens(Channel)), Wrapped ))),
    statistics(errors, Errors),
    catch(load_files(user:Source, []), Error, print_message(error, Error)),
    findall(Fault, fault(Source, Input, Errors, Fault), Faults).

listener(prolog_listen(_, _)).
listener(prolog_listen(_, _, _)).

fault(_, Input, _, input) :- \+ catch(character_count(Input, 0), _, fail).
fault(_, _, Errors, errors) :- \+ statistics(errors, Errors).
fault(Source, _, _, other_file) :-
    \+ ( absolute_file_name(Source, Found, [file_type(prolog), access(read), file_errors(fail)]), Found == Source ).

% The image shows this moment. Whatever is autoloaded later has a higher generation.
mark_moment(Main) :-
    forall(( module_property(M, file(_)) ; M = user ; M = system ), assertz(loaded(M))),
    forall(( module_property(M, class(user)), M \== termicert_exporter ; M = Main ),
           assertz(project(M))),
    forall(( project(M), own(M, Head) ), assertz(existed(Head, M))),
    attribute(termicert_exporter:project(_), last_modified_generation, Now),
    assertz(moment(Now)).


/* Questions that autoload nothing */

attribute(P, Key, Value) :- '$get_predicate_attribute'(P, Key, Value).
has(P, Key) :- attribute(P, Key, 1).
is_open(P) :- ( has(P, dynamic) -> true ; has(P, multifile) ).

own(M, Head) :-
    '$c_current_predicate'(_, M:Head), has(M:Head, defined), \+ attribute(M:Head, imported, _).

home(M:Head, Home) :-
    has(M:Head, defined), ( attribute(M:Head, imported, From) -> Home = From ; Home = M ).

wrappers(P, Names) :-
    findall(Name, ( '$wrapped_predicate'(P, All), '$member'(Name-_, All) ), Names).

is_wrapped(P) :- wrappers(P, Names), Names \== [], \+ ( has(P, tabled), Names == [table] ).

system_predicate(M:Head) :-
    module_property(M, class(system)), own(M, Head), \+ is_open(M:Head), \+ listener(Head),
    \+ functor(Head, trie_gen_compiled, _).     % Each table adds a clause to it.

version(P, Generation-Wrappers) :-
    ( attribute(P, last_modified_generation, Last) -> Generation = Last ; Generation = none ),
    wrappers(P, Wrappers).

installed(File) :-
    current_prolog_flag(home, Home), atom_concat(Home, /, Folder), atom_concat(Folder, _, File).

% A clause that did not come with SWI-Prolog. Its libraries keep their state in facts.
added(P, Body) :-
    has(P, defined), \+ has(P, foreign), '$clause'(P, Body, Ref, _),
    (   clause_property(Ref, source(File))
    ->  \+ installed(File)
    ;   \+ ( Body == true, \+ has(P, multifile), P \= user:_, P \= prolog:_ )
    ).

library_file(P, File) :- '$autoload':autoloadable(P, Found), !, file_name_extension(File, _, Found).
autoloads(M, Name, Arity) :- once('$find_library'(user, Name, Arity, Library, _)), Library = M.

is_internal(Head) :-
    functor(Head, Name, _), ( atom_concat($, _, Name) -> true ; atom_concat('__aux', _, Name) ).


/* What the program can reach. A name that is missed here is opaque. */

follow_program(Main, Goals) :-
    forall(( project(M), own(M, Head), \+ has(M:Head, multifile), \+ is_internal(Head),
             ( attribute(M:Head, file, File), installed(File) -> M == Main ; true ) ),
           visit(M, Head)),
    forall(( exported(Main, _, Name/Arity), functor(Head, Name, Arity) ), visit(Main, Head)),
    forall(( '$member'(Text, Goals), term_to_atom(Goal, Text) ),
           ( body(project, Main, Goal), data(Main, Goal) )).

exported(Main, Line, Name/Arity) :-
    (   Main == user
    ->  file(Source, 0), source_file(user:Head, Source), \+ is_internal(Head)
    ;   module_property(Main, exports(All)), '$member'(Name/Arity, All)
    ),
    functor(Head, Name, Arity),
    ( attribute(Main:Head, line_count, Line) -> true ; Line = 0 ).

% Records what a call of Goal in M runs, and follows that.
visit(M, Goal) :-
    functor(Goal, Name, Arity),
    (   ( meaning(Name, Arity, M, _) ; \+ plain_node(Name) )
    ->  true
    ;   functor(Head, Name, Arity), resolve(M, Head, Meaning),
        assertz(meaning(Name, Arity, M, Meaning)),
        ( Meaning = home(Home) -> follow(Home, Head) ; true )
    ).

% A name is late if M neither defines nor imports it, so that only the first call settles it.
resolve(M, Head, Meaning) :-
    functor(Head, Name, Arity),
    (   ( own(M, Head) ; '$def_modules'(M:[Name/Arity], [First-_|_]), First == M )
    ->  true
    ;   assertz(late(Name, Arity, M))
    ),
    (   Name == halt, ( listens(_) ; added(system:'$at_halt'(_, _), _) )
    ->  Meaning = opaque("a hook of the program runs first, and may cancel it")
    ;   memberchk(Name, [retract, erase]), listens(_)
    ->  Meaning = opaque("prolog_listen/2 may run a goal when a clause is removed")
    ;   home(M:Head, Home)
    ->  (   has(Home:Head, system), module_property(Home, class(system)), \+ is_open(Home:Head),
            \+ ( attribute(Home:Head, file, File), \+ installed(File) )
        ->  Meaning = system
        ;   late(Name, Arity, M), library_file(M:Head, Library),
            \+ ( module_property(Home, file(File)), file_name_extension(Library, _, File) )
        ->  Meaning = opaque("both `user` and a library have it; import the one that is meant")
        ;   Meaning = home(Home)
        )
    ;   unsettled(M:Head, Why) -> Meaning = opaque(Why)
    ;   \+ library_file(M:Head, _) -> Meaning = undefined
    ;   catch('$autoload'(M:Name/Arity), _, fail), home(M:Head, Home) -> Meaning = home(Home)
    ;   Meaning = opaque("it cannot be autoloaded")
    ).

unsettled(M:_, "the flag `unknown` is set") :- \+ current_prolog_flag(M:unknown, error).
unsettled(P, "it is imported from a module that does not define it") :- attribute(P, imported, _).
unsettled(M:Head, Why) :-
    library_file(M:Head, File),
    (   \+ installed(File)
    ->  Why = "its file is not loaded before the first call; use use_module"
    ;   hook(autoloading, Hook), added(Hook, _)
    ->  Why = "a hook of the program may run when it is autoloaded; use use_module"
    ;   project(M), library_file(user:Head, Other), Other \== File
    ->  Why = "two libraries have it; import the one that is meant"
    ).

follow(M, Head) :-
    functor(Head, Name, Arity),
    (   reached(Name, Arity, M)
    ->  true
    ;   assertz(reached(Name, Arity, M)), visit(M, Head),
        forall(( \+ has(M:Head, foreign), '$clause'(M:Head, Body, Ref, _),
                 clause_property(Ref, module(In)) ),
               (   project(In)
               ->  body(project, In, Body), Head =.. [_|Args], data(In, [Body|Args])
               ;   body(M:Name/Arity, In, Body)
               ))
    ).

% The checker spells negation with `true` and `fail`.
body(Caller, M, Body) :- visit(M, true), visit(M, fail), goal(Caller, M, 0, Body).

goal(Caller, M, Extra, Closure) :-
    (   ( \+ callable(Closure) ; \+ plain_node(Closure) ; is_dict(Closure) )
    ->  true
    ;   Closure = Other:Inner
    ->  ( atom(Other) -> body(Caller, Other, true), goal(Caller, Other, Extra, Inner) ; true )
    ;   Closure =.. [Name|Given], length(More, Extra), '$append'(Given, More, Args),
        Goal =.. [Name|Args], length(Args, Arity),
        note_call(Caller, M:Name/Arity), visit(M, Goal),
        forall(( attribute(M:Goal, meta_predicate, Marks), arg(I, Marks, Mark), arg(I, Goal, Arg) ),
               argument(Mark, Caller, M, Arg)),
        ( is_update(Name), Args = [Clause] -> goal(Caller, M, 0, Clause) ; true )
    ).

is_update(Name) :- memberchk(Name, [assert, asserta, assertz, retract, retractall]).

note_call(project, M:Name/Arity) :- ( loaded(M) -> true ; assertz(qualified(Name, Arity, M)) ).
note_call(M:Name/Arity, Used) :-
    ( uses(Name, Arity, M, Used) -> true ; assertz(uses(Name, Arity, M, Used)) ).

argument(Mark, Caller, M, Arg) :-
    (   integer(Mark) -> goal(Caller, M, Mark, Arg)
    ;   Mark == ^, nonvar(Arg), Arg = _^Goal -> argument(^, Caller, M, Goal)
    ;   Mark == ^ -> goal(Caller, M, 0, Arg)
    ;   Mark == // -> goal(Caller, M, 2, Arg)
    ;   true
    ).

% Any term of the program may become a goal. Only a few libraries are autoloaded on that suspicion.
data(M, Term) :-
    (   atom(Term) -> mention(M, Term)
    ;   \+ compound(Term) -> true
    ;   Term = [First|Rest] -> data(M, First), data(M, Rest)
    ;   Term = Other:Inner, atom(Other), loaded(Other) -> data(Other, Inner)
    ;   compound_name_arguments(Term, Name, Args), data(M, [Name|Args])
    ).

mention(M, Name) :-
    (   mentioned(Name, M)
    ->  true
    ;   assertz(mentioned(Name, M)),
        forall(( between(0, 9, Arity), functor(Head, Name, Arity), is_likely(M:Head, Name, Arity) ),
               visit(M, Head))
    ).

is_likely(P, Name, Arity) :-
    (   has(P, defined)
    ->  true
    ;   autoloads(Library, Name, Arity),
        memberchk(Library, [aggregate, apply, assoc, error, lists, ordsets, pairs, random, yall])
    ).


/* What runs without being called */

hook(everything, user:exception(_, _, _)).
hook(everything, user:prolog_exception_hook(_, _, _, _)).
hook(everything, prolog:prolog_exception_hook(_, _, _, _, _)).
hook(autoloading, user:prolog_load_file(_, _)).
hook(autoloading, prolog:open_source_hook(_, _, _)).
hook(autoloading, prolog:message(autoload(_, _), _, _)).
hook(autoloading, prolog:message(load_file(_), _, _)).
hook(autoloading, prolog:message_action(_, silent)).
hook(autoloading, user:message_hook(_, silent, _)).
hook(autoloading, user:thread_message_hook(_, silent, _)).
hook(expansion, system:term_expansion(_, _)).
hook(expansion, system:term_expansion(_, _, _, _)).
hook(expansion, system:goal_expansion(_, _)).
hook(expansion, system:goal_expansion(_, _, _, _)).
hook(search_path, user:file_search_path(_, _)).
hook(search_path, user:library_directory(_)).
hook(loading, P) :- '$member'(Kind, [expansion, search_path]), hook(Kind, P).
hook(loading, user:Head) :- hook(expansion, _:Head).
hook(loading, user:message_hook(_, _, _)).
hook(loading, user:message_property(_, _)).
hook(loading, prolog:comment_hook(_, _, _)).
hook(portray, user:portray(_)).
hook(message_hook, user:message_hook(_, _, _)).
hook(message_hook, user:thread_message_hook(_, _, _)).
hook(message_hook, user:message_property(_, _)).
hook(message_hook, prolog:Head) :- own(prolog, Head).

has_rule(P) :- added(P, Body), Body \== true.

has_hook(Kind) :-
    '$member'(Kind, [expansion, portray, message_hook]), once(( hook(Kind, P), added(P, _) )).
has_hook(portray) :-
    current_prolog_flag(print_write_options, Options), memberchk(portray_goal(_), Options).
has_hook(search_path) :- once(( hook(search_path, P), has_rule(P) )).
has_hook(quasi_quotations) :-
    module_property(quasi_quotations, file(_)).

usual(Flag, Value) :-
    '$member'(Flag-Value,
              [ bounded-false, traditional-false, iso-false, prefer_rationals-false, heartbeat-0,
                occurs_check-false, occurs_check-true, float_overflow-error, float_zero_div-error,
                float_undefined-error, determinism_error-error, write_attributes-ignore,
                clpfd_propagation-default, clpfd_monotonic-false,
                max_answers_for_subgoal-infinite, max_table_subgoal_size-infinite,
                max_table_answer_size-infinite ]).

% Why no name can be relied on, as a format and its arguments.
hidden(_, "the hook ~w may change anything", [Name]) :-
    hook(everything, M:Head), added(M:Head, _), functor(Head, Name, _).
hidden(_, "a rule of prolog_file_type/2 runs whenever a file is looked for", []) :-
    has_rule(user:prolog_file_type(_, _)).
hidden(_, "the flag `~w` is ~w", [Flag, Value]) :-
    usual(Flag, _), current_prolog_flag(Flag, Value), \+ usual(Flag, Value).
hidden(System, "the program changes the built-in ~q", [Name/Arity]) :-
    '$member'((M:Head)-Version, System), \+ version(M:Head, Version), functor(Head, Name, Arity).
hidden(_, "prolog_listen/2 may run a goal whenever a clause is reclaimed", []) :-
    listens(Channel), strip_module(Channel, _, erase).
hidden(_, "another thread is running", []) :-
    current_prolog_flag(threads, true), thread_self(Me),
    thread_property(Thread, status(running)), Thread \== Me, Thread \== gc.
hidden(_, "a global variable or a record has a goal attached", []) :-
    ( nb_current(_, Term) ; recorded(_, Term) ), term_attvars(Term, [_|_]).
hidden(_, "a format or a stream may call the program", []) :-
    ( current_format_predicate(_, _:_) ; loaded(prolog_stream) ).


/* The text */

line(_, _, _, _, image(1, swipl(Release))) :-
    current_prolog_flag(version_data, swi(Major, Minor, Patch, _)),
    atomic_list_concat([Major, Minor, Patch], '.', Release).
line(_, _, Faults, _, fault(Fault)) :- '$member'(Fault, Faults).
line(Program, _, _, _, file(0, Program)).
line(_, Main, _, _, main(Main, Exports)) :-
    findall(Line-Export, exported(Main, Line, Export), Pairs), sort(Pairs, Sorted),
    findall(Export, '$member'(_-Export, Sorted), Exports).
line(_, _, _, System, hidden(Why)) :-
    once(hidden(System, Format, Args)), format(string(Why), Format, Args).
line(_, _, _, _, hook(Kind)) :- has_hook(Kind).
line(_, _, _, _, assumed(Sentence)) :-
    once(( hook(loading, P), has_rule(P) )),
    once(( meaning(_, _, _, home(M)), \+ loaded(M) )),
    Sentence = "when the query autoloads a library, the hooks do what they did during the export".
line(_, _, _, _, Line) :- meaning(Name, Arity, M, Meaning), name_line(M:Name/Arity, Meaning, Line).
line(_, _, _, _, late(M:Name/Arity)) :- late(Name, Arity, M), meaning(Name, Arity, M, home(_)).
line(_, _, _, _, Line) :-
    reached(Name, Arity, M), functor(Head, Name, Arity),
    (   findall(Property, property(M:Head, Property), All), Line = predicate(M:Name/Arity, All)
    ;   clause_line(M:Head, Line)
    ).
line(_, _, _, _, end).

% Until its library is loaded, `lists` is an empty module that inherits from `user`.
name_line(Key, home(_), opaque(Key, "its module is not loaded yet; use use_module")) :-
    Key = M:Name/Arity, \+ loaded(M), module_property(M, file(_)), functor(Head, Name, Arity),
    (   mentioned(M, _), home(user:Head, Home), \+ home(M:Head, Home)
    ;   qualified(Name, Arity, M), \+ autoloads(M, Name, Arity)
    ), !.
name_line(Key, system, system(Key)).
name_line(Key, undefined, undefined(Key)).
name_line(Key, opaque(Why), opaque(Key, Why)).
name_line(M:Name, home(Home), import(M:Name, Home)) :- Home \== M.

property(P, dynamic) :- has(P, dynamic).
property(P, det) :- has(P, det).
property(P, tabled) :- has(P, tabled).
property(P, meta(Marks)) :- meta(P, Marks).
property(P, opaque(Why)) :- once(opaque(P, Why)).
property(M:Head, Property) :-
    \+ project(M), functor(Head, Name, Arity),
    (   Property = library
    ;   Property = changed, once(( is_changed(M:Head) ; tampered, calls_project(M:Name/Arity) ))
    ;   Property = exported, has(M:Head, exported)
    ;   Property = autoloadable, autoloads(M, Name, Arity)
    ;   Property = uses(All), findall(Used, uses(Name, Arity, M, Used), All)
    ).

is_changed(P) :- ( added(P, _) -> true ; is_wrapped(P) ).

% A library's module counts as the program's if it was named before it was loaded. The image does
% not say what such a module calls, so any change to a library may lie behind it.
calls_project(M:Name/Arity) :-
    uses(Name, Arity, M, In:Used/Count), meaning(Used, Count, In, home(Home)),
    project(Home), \+ holds_hooks(Home).

changes_library :-
    reached(Name, Arity, M), \+ holds_hooks(M),
    once(( module_property(M, file(File)), installed(File) ; autoloads(M, Name, Arity) )),
    functor(Head, Name, Arity), is_changed(M:Head).

holds_hooks(M) :- memberchk(M, [user, prolog]).

meta(P, Marks) :-
    has(P, transparent), attribute(P, meta_predicate, Declared), compound(Declared),
    findall(Mark, ( arg(_, Declared, Arg), mark(Arg, Mark) ), Marks).
mark(Arg, Mark) :- ( ( integer(Arg) ; memberchk(Arg, [:, ^, //]) ) -> Mark = (:) ; Mark = (?) ).

opaque(P, "it is foreign") :- has(P, foreign).
opaque(P, "it is wrapped") :- is_wrapped(P).
opaque(M:Head, "it is tabled with modes or options") :-
    has(M:Head, tabled),
    \+ ( findall(How, predicate_property(M:Head, tabled(How)), [variant]),
         M:'$table_mode'(Head, Variant, _), Variant == Head,
         \+ ( '$tabling':tabled_attribute(Key), attribute(M:Head, Key, Value), is_option(Key, Value) ) ).
opaque(M:Head, "it calls the program's start_tabling/3") :-
    has(M:Head, tabled), \+ predicate_property(M:start_tabling(_, _, _), implementation_module('$tabling')).
opaque(P, "it lost its table when its file was loaded again") :-
    has(P, tabled), \+ wrappers(P, [table]).
opaque(M:Head, "its table was filled while loading, perhaps by other clauses") :-
    has(M:Head, tabled), current_table(M:Variant, _), Variant = Head.
opaque(P, "it is module_transparent") :-
    has(P, transparent), \+ ( meta(P, Marks), memberchk(:, Marks) ).
opaque(M:Head, "Prolog does not show in which module one of its clauses runs") :-
    '$clause'(M:Head, Body, Ref, _), Body \== true, is_misread(M:Head, Body, Ref).
opaque(P, "Prolog does not show whether one of its disjunctions is an if-then-else") :-
    '$clause'(P, Body, Ref, _), ( Body = _:Goals -> true ; Goals = Body ),
    \+ \+ has_goal(Goals, ( _ ; _ )), starts_with_arrow(Ref, 0).
opaque(P, "prolog_listen/2 may run a goal when it changes") :- listens(_), has(P, dynamic).
opaque(M:Head, "autoloading may define it") :- project(M), \+ existed(Head, M).
opaque(M:Head, "autoloading may change it") :-
    ( loaded(M) ; has(M:Head, multifile) ),
    moment(Then), attribute(M:Head, last_modified_generation, Now), Now > Then.
opaque(_:Head, "Prolog may compile its calls to the built-in of that name") :-
    has(system:Head, system),
    (   has(system:Head, iso) ; is_internal(Head)
    ;   memberchk(Head, [string(_), rational(_), @(_, _), (_ *-> _)])
    ).
opaque(M:Head, "it holds a blob, an infinite float or a compound without arguments") :-
    '$clause'(M:Head, Body, _, _), \+ plain(Head-Body).

% predicate_property/2 does not show every option of a table. A restraint may be 0.
is_option(Key, Value) :- ( Value \== 0 -> true ; memberchk(Key, [max_answers, subgoal_abstract, answer_abstract]) ).

% The decompiler may drop or mistake the module of a goal, as for a meta-predicate with a clause
% from another module. The compiled code has the predicates that are really called.
is_misread(M:Head, Body, Ref) :-
    clause_property(Ref, module(In)),
    (   In \== M, ( has(M:Head, transparent) ; Body \= In:_ )
    ->  true
    ;   ( Body = _:Inner -> true ; Inner = Body ), has_goal(Inner, @(_, _))
    ->  true                                    % 9.0.4 crashes on the question below.
    ;   ( In == M -> Goals = Body ; Body = In:Goals ),
        '$xr_member'(Ref, Linked), nonvar(Linked), Linked = Other:Goal, Other \== In,
        callable(Goal), \+ ( home(Other:Goal, Home), home(In:Goal, Home) ), has_goal(Goals, Goal)
    ).

has_goal(Goal, Goal).
has_goal(Body, Goal) :-
    memberchk(Body, [(_, _), (_ ; _), (_ -> _), (_ *-> _), \+ _, $(_)]),
    arg(_, Body, Part), has_goal(Part, Goal).

% `( m:(C -> T) ; E )` is no if-then-else, but is decompiled as one.
starts_with_arrow(Ref, At) :-
    '$fetch_vm'(Ref, At, Next, Instruction),
    (   Instruction = c_or(_), '$fetch_vm'(Ref, Next, _, First), functor(First, Name, _),
        memberchk(Name, [c_ifthen, c_softifthen])
    ->  true
    ;   starts_with_arrow(Ref, Next)
    ).

clause_line(M:Head, Line) :-
    \+ has(M:Head, foreign), running(M:Head, Clause, In, Ref),
    (   clause_property(Ref, file(File)), clause_property(Ref, line_count(At))
    ->  (   \+ file(File, _), new_file(File, Line)
        ;   file(File, N), Line = clause(N:At, Clause, In)
        )
    ;   Line = clause(0:0, Clause, In)
    ).

new_file(File, Line) :-
    attribute(termicert_exporter:file(_, _), number_of_clauses, N), assertz(file(File, N)),
    ( installed(File) -> Line = library_file(N, File) ; Line = file(N, File) ).

% A clause as it is compiled, which need not be as it is written, and the module of its body.
running(M:Head, Clause, In, Ref) :-
    '$clause'(M:Head, Found, Ref, Slots), plain(Head-Found),
    clause_property(Ref, module(In)),
    ( In \== M, Found = In:Inner -> Goals = Inner ; Goals = Found ),
    with_arguments(Slots, Head, Goals, Body),
    ( has(M:Head, ssu) -> '$rule'(M:_, Rule, Ref), functor(Rule, Neck, _) ; Neck = (:-) ),
    Clause =.. [Neck, Head, Body].

% The compiler moves a leading `Argument = Term` into the head, and the decompiler may then take
% that argument for a new variable. But slot 0 of a frame always holds argument 1, and so on.
with_arguments([], _, Body, Body).
with_arguments([Slot=Variable|Slots], Head, Goals, Body) :-
    (   compound(Head), I is Slot + 1, arg(I, Head, Argument)
    ->  ( unify_with_occurs_check(Variable, Argument) -> Body = Rest
        ; Body = (Variable = Argument, Rest)
        )
    ;   Body = Rest
    ),
    with_arguments(Slots, Head, Goals, Rest).

plain(Term) :-
    plain_node(Term),
    (   \+ compound(Term) -> true
    ;   Term = [First|Rest] -> plain(First), plain(Rest)
    ;   \+ ( arg(_, Term, Argument), \+ plain(Argument) )
    ).

% The checker keeps the module '$library' for itself.
plain_node(Term) :-
    (   is_dict(Term, Tag) -> ( var(Tag) -> true ; atom(Tag), Tag @>= a, Tag @< '{' )
    ;   compound(Term)
    ->  compound_name_arity(Term, Name, Arity), atom(Name), Name \== '$library', Arity > 0
    ;   float(Term) -> float_class(Term, Class), Class \== nan, Class \== infinite
    ;   blob(Term, _), Term \== [] -> atom(Term), Term \== '$library'
    ;   true
    ).

write_line(Out, Line) :-
    write_term(Out, Line, [ quoted(true), ignore_ops(true), quote_non_ascii(true),
                            float_format('~h'), module(termicert_exporter) ]),
    format(Out, ".~n", []).
