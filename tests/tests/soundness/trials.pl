% Reads job(Program, Queries, Inferences, OccursCheck) from the file "jobs", and prints "ends" or "runs" for each query.
:- module(trials, []).
% Autoloading would count as inferences.
:- user:use_module(library(apply)).
:- user:use_module(library(lists)).
:- use_module(library(lists)).
:- use_module(library(time)).

main :-
    set_prolog_flag(stack_limit, 256 000 000),
    style_check(-singleton), style_check(-discontiguous), style_check(-no_effect),
    open(jobs, read, In),
    repeat, read(In, Job),
    ( Job == end_of_file -> ! ; job(Job), fail ).

job(job(Text, Queries, Limit, Check)) :-
    open_string(Text, Stream),
    load_files(user:program, [stream(Stream)]),
    close(Stream),
    forall(member(Query, Queries), ( outcome(Query, Limit, Check, Outcome), writeln(Outcome) )),
    forall(( source_file(user:Head, program), predicate_property(user:Head, dynamic) ), retractall(user:Head)),
    abolish_all_tables,
    forall(( source_file(user:Head, program), predicate_property(user:Head, tabled) ),
           ( functor(Head, Name, Arity), untable(user:Name/Arity) )),
    unload_file(program).

outcome(Text, Limit, Check, Outcome) :-
    term_string(Query, Text),
    set_prolog_flag(occurs_check, Check),
    All = with_output_to(string(_), ( user:Query, fail ; true )),
    catch(call_with_time_limit(5, call_with_inference_limit(All, Limit, Result)), Result, true),
    set_prolog_flag(occurs_check, false),
    ( cut_short(Result) -> Outcome = runs ; Outcome = ends ).

cut_short(inference_limit_exceeded).
cut_short(time_limit_exceeded).
cut_short(error(resource_error(_), _)).
