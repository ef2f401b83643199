% Writes the tables of prolog/src/loader/ for the installed SWI-Prolog:
%
%     swipl -g provided  -t halt tests/prolog/provided.pl > prolog/src/loader/provided.tsv
%     swipl -g libraries -t halt tests/prolog/provided.pl > prolog/src/loader/libraries.tsv

:- module(provided_names, [provided/0, libraries/0]).
:- use_module(library(prolog_xref)).

% A line for each built-in and autoloadable predicate: name, arity, home, marks of the arguments.
provided :-
    findall(Name/Arity-user, hook(Name, Arity), Hooks),
    findall(Name/Arity-system, built_in(Name, Arity), BuiltIn),
    findall(Name/Arity-Home, autoloadable(Name, Arity, Home), Library),
    append([Hooks, BuiltIn, Library], All),
    sort(1, @<, All, Sorted),
    forall(member(Name/Arity-Home, Sorted),
           ( marks(Home, Name, Arity, Marks),
             format("~w\t~w\t~w\t~w~n", [Name, Arity, Home, Marks]) )).

built_in(:, 2).
built_in('|', 2).
built_in(Name, Arity) :-
    '$c_current_predicate'(_, system:Head),
    '$get_predicate_attribute'(system:Head, defined, 1),
    functor(Head, Name, Arity).

% Hooks exist without clauses.
hook(Name, Arity) :-
    predicate_property(user:Head, multifile),
    functor(Head, Name, Arity).

autoloadable(Name, Arity, Home) :-
    '$in_library'(Name, Arity, _),
    '$find_library'(user, Name, Arity, _, File),
    file_base_name(File, Home).

marks(user, _, _, '') :- !.
marks(system, '|', 2, '00') :- !.
marks(system, Name, Arity, Marks) :- !,
    functor(Head, Name, Arity),
    (   '$c_current_predicate'(_, system:Head)
    ->  head_marks(system:Head, Marks)
    ;   Marks = ''
    ).
marks(_, Name, Arity, Marks) :-
    '$find_library'(user, Name, Arity, Module, File),
    functor(Head, Name, Arity),
    (   catch(use_module(File, []), _, fail)
    ->  head_marks(Module:Head, Marks)
    ;   Marks = (:)
    ).

head_marks(Head, Marks) :-
    (   predicate_property(Head, meta_predicate(Declaration))
    ->  Declaration =.. [_|Arguments],
        maplist(mark, Arguments, List),
        atomic_list_concat(List, Marks)
    ;   predicate_property(Head, transparent)
    ->  Marks = (:)
    ;   Marks = ''
    ).

mark(N, N) :- integer(N), !.
mark(^, 0) :- !.
mark(//, /) :- !.
mark(:, :) :- !.
mark(_, -).

% A line for each library: its path, its export list and its module.
% Dialects change more than they export.
libraries :-
    findall(Path-File, library(Path, File), Found),
    sort(1, @<, Found, Sorted),
    forall(( member(Path-File, Sorted),
             \+ sub_atom(Path, 0, _, _, dialect),
             Options = [exports(Exports), module(Module), silent(true)],
             catch(xref_public_list(File, File, Options), _, fail),
             ground(Exports) ),
           format("~w\t~k\t~w~n", [Path, Exports, Module])).

library(Path, File) :-
    member(Root, [swi(library), swi(library/clp)]),
    absolute_file_name(Root, Folder, [file_type(directory)]),
    directory_member(Folder, File, [recursive(true), extensions([pl])]),
    atomic_list_concat([Folder, /], Prefix),
    atom_concat(Prefix, Relative, File),
    file_name_extension(Path, pl, Relative).
