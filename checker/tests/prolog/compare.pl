% Compares what the checker has read with what SWI-Prolog reads. Each goal takes a file of terms in
% the checker's canonical text, and prints a line for each finding.

:- use_module(library(prolog_xref)).

each(File, Goal) :-
    read_file_to_terms(File, Terms, [encoding(utf8)]),
    forall(member(Term, Terms), call(Goal, Term)).

% text(Text, Ours): Ours is term(Term) or refused.
texts(File) :- each(File, text).

text(text(Text, Ours)) :-
    (   catch(term_string(Term, Text), _, fail)
    ->  (   Ours =@= term(Term) -> writeln(same)
        ;   Ours == refused -> format("refused ~q~n", [Text])
        ;   format("differs ~q ~k ~k~n", [Text, Term, Ours]) )
    ;   Ours == refused -> writeln(same)
    ;   format("lenient ~q~n", [Text])
    ).

% file(Path, Clauses), where each clause is Line-(Head:-Body).
files(File) :- each(File, file).

file(file(Path, Ours)) :-
    setup_call_cleanup(
        open(Path, read, In, [encoding(utf8)]),
        ( catch(sentences(In, Path, Theirs), error(syntax_error(_), _), fail)
        ->  forall(member(Line-Clause, Theirs), compare_clause(Path, Line, Clause, Ours)),
            forall(( member(Line-_, Ours), \+ memberchk(Line-_, Theirs) ),
                   format("extra ~w:~w~n", [Path, Line]))
        ;   format("lenient ~w~n", [Path]) ),
        close(In)).

compare_clause(Path, Line, Clause, Ours) :-
    (   member(Line-Our, Ours), Our =@= Clause -> writeln(same)
    ;   sub_term(Part, Clause), is_unsupported(Part) -> true
    ;   memberchk(Line-Our, Ours) -> format("differs ~w:~w ~k ~k~n", [Path, Line, Clause, Our])
    ;   format("absent ~w:~w~n", [Path, Line])
    ).

is_unsupported(Term) :- is_dict(Term).
is_unsupported(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    ( Arity == 0 ; Name == [] ; atom_string(Name, ".") ).

% The operators and flags of a file go to a module that is named after it.
sentences(In, Path, Clauses) :-
    read_term(In, Term, [module(Path), term_position(Position)]),
    stream_position_data(line_count, Position, Line),
    (   Term == end_of_file
    ->  Clauses = []
    ;   ( Term = (:- Goal) ; Term = (?- Goal) )
    ->  ignore(catch(directive(Goal, Path), _, true)),
        sentences(In, Path, Clauses)
    ;   translate(Term, Clause),
        Clauses = [Line-Clause|Rest],
        sentences(In, Path, Rest)
    ).

directive(op(Priority, Kind, Names), Path) :- op(Priority, Kind, Path:Names).
directive(set_prolog_flag(double_quotes, Value), Path) :- set_prolog_flag(Path:double_quotes, Value).
directive(module(_, Exports), Path) :- forall(member(Op, Exports), ignore(directive(Op, Path))).
directive(use_module(File), Path) :-
    xref_public_list(File, Path, [exports(Exports), silent(true)]),
    directive(module(_, Exports), Path).
directive(use_module(_, Imports), Path) :- directive(module(_, Imports), Path).

translate(_:Term, Clause) :- !, translate(Term, Clause).
translate((Head --> Body), Clause) :-
    catch(dcg_translate_rule((Head --> Body), Rule), _, fail), !,
    translate(Rule, Clause).
translate((_:Head :- Body), Clause) :- !, translate((Head :- Body), Clause).
translate((Head :- Body), (Head :- Body)) :- !.
translate(Head, (Head :- true)).
