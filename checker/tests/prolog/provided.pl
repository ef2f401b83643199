% Writes the tables of prolog/src/loader/. Those of 9.0.4 belong to the first edition:
%
%     swipl -g provided  -t halt tests/prolog/provided.pl > prolog/src/loader/provided.tsv
%     swipl -g libraries -t halt tests/prolog/provided.pl > prolog/src/loader/libraries.tsv
%
% Under 10.1.10, the goals `newer` and `newer_libraries` write what differs from them, for
% newer.tsv and newer-libraries.tsv.

:- module(provided_names, [provided/0, libraries/0, newer/0, newer_libraries/0]).
:- use_module(library(prolog_xref)).

% A line for each built-in and autoloadable predicate: name, arity, home, marks of the arguments.
provided :-
    findall(Name/Arity-user, hook(Name, Arity), Hooks),
    findall(Name/Arity-system, built_in(Name, Arity), BuiltIn),
    findall(Name/Arity-Home, autoloadable(Name, Arity, Home), Library),
    findall(Name/Arity-Home, native(Name, Arity, Home), Native),
    append([Hooks, BuiltIn, Library, Native], All),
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

% What the source of release 10 adds, but its build for WebAssembly leaves out.
native(Name, Arity, Home) :-
    current_prolog_flag(emscripten, true),
    member(Home-Names,
           [ git-[git_current_branch/2, git_tags/2, is_git_hash/1],
             help-[help_apropos/4, help_text/2],
             prolog_pack-[pack_install_local/3, pack_list/2, pack_publish/2, pack_remove/2],
             rwlocks-[with_rwlock/3, with_rwlock/4],
             shlib-[foreign_library_property/2],
             system-[is_message_queue/1, set_thread/2],
             thread-[call_in_thread/3],
             threadutil-[with_stopped_threads/2] ]),
    member(Name/Arity, Names).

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
    ),
    !.
marks(_, _, _, :).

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
             ground(Exports-Module) ),
           format("~w\t~k\t~w~n", [Path, Exports, Module])).

library(Path, File) :-
    absolute_file_name(library(.), Folder, [file_type(directory), solutions(all)]),
    directory_member(Folder, File, [recursive(true), extensions([pl, qlf])]),
    atomic_list_concat([Folder, /], Prefix),
    atom_concat(Prefix, Relative, File),
    \+ sub_atom(Relative, 0, _, _, 'ext/'),
    file_name_extension(Path, _, Relative).

newer :- lines_beyond(provided, 'provided.tsv', same_indicator).

newer_libraries :- lines_beyond(libraries, 'libraries.tsv', same_exports).

% Prints the lines of Goal for which Table has none with the same Key.
lines_beyond(Goal, Table, Key) :-
    module_property(provided_names, file(Here)),
    file_directory_name(Here, Folder),
    atomic_list_concat([Folder, '/../../prolog/src/loader/', Table], File),
    read_file_to_string(File, Old, [encoding(utf8)]),
    with_output_to(string(New), Goal),
    findall(Known, keyed_line(Old, Key, Known, _), Keys),
    sort(Keys, Set),
    forall(( keyed_line(New, Key, Found, Line), \+ ord_memberchk(Found, Set) ), writeln(Line)).

keyed_line(Text, Key, Found, Line) :-
    split_string(Text, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, "\t", "", Fields),
    call(Key, Fields, Found).

same_indicator([Name, Arity|_], Name/Arity).

same_exports([Path, Text, Module], Path-Exports-Module) :-
    term_string(List, Text),
    maplist(plain_export, List, Plain),
    sort(Plain, Exports).

plain_export(Name//Shown, Name/Arity) :- !, Arity is Shown + 2.
plain_export(Export, Export).
