% Files and streams. Only the input of a string is known to be finite. Nothing that rewinds a stream
% or moves an alias may get a model.

open(_, Mode, Stream) :- opened_(Mode), known_(Stream), atomic(Stream).
open(File, Mode, Stream, Options) :- open(File, Mode, Stream), '$any'(Options).
opened_(Mode) :- ( Mode == read -> input_comes_ ; output_goes_ ).
open_string(_, Stream) :- inexact_, '$stream'(Stream).
open_null_stream(Stream) :- known_(Stream), atomic(Stream).
tmp_file(_, File) :- known_(File).
tmp_file_stream(A, B, C) :- known_(A-B), ( var(C) -> known_(C) ; '$any'(C) ).
close(_) :- inexact_.
close(_, _) :- inexact_.

see(_) :- input_comes_, inexact_.
seen :- inexact_.
tell(_) :- output_goes_, inexact_.
append(_) :- output_goes_, inexact_.
told :- inexact_.
seeing(Stream) :- known_(Stream).
telling(Stream) :- known_(Stream).
current_input(Stream) :- known_(Stream).
set_input(_) :- inexact_.
set_output(_) :- inexact_.
is_stream(_) :- '$any'([]).
prompt(Old, _) :- known_(Old).

% While the streams are enumerated, the program could open more.
stream_property(Stream, Property) :-
    ( var(Stream), \+ ( Property = alias(Name), nonvar(Name) ) -> endless_ ; true ),
    known_(Stream-Property).
stream_position_data(Field, Position, Value) :- known_(Field), derived_(Position, Value).
line_count(_, N) :- whole_(N).
line_position(_, N) :- whole_(N).
character_count(_, N) :- whole_(N).

% Ground data from a stream.
received_(Data) :- input_comes_, known_(Data).
next_(Stream, End, Data) :-
    input_comes_, ( '$any'([]), '$tried'(Stream), Data = End ; '$read'(Stream), known_(Data) ).
% A peek takes either spelling of the end.
coming_(Stream, End, Data) :-
    input_comes_,
    (   '$any'([]), ( var(Data) -> Data = End ; Data = -1 ; Data = end_of_file )
    ;   '$more'(Stream), known_(Data)
    ).
get_char(Char) :- received_(Char).
get_char(Stream, Char) :- next_(Stream, end_of_file, Char).
peek_char(Char) :- received_(Char).
peek_char(Stream, Char) :- coming_(Stream, end_of_file, Char).
get_code(Code) :- received_(Code).
get_code(Stream, Code) :- next_(Stream, -1, Code).
peek_code(Code) :- received_(Code).
peek_code(Stream, Code) :- coming_(Stream, -1, Code).
get_byte(Byte) :- received_(Byte).
get_byte(Stream, Byte) :- next_(Stream, -1, Byte).
peek_byte(Byte) :- received_(Byte).
peek_byte(Stream, Byte) :- coming_(Stream, -1, Byte).
get0(Code) :- received_(Code).
get0(Stream, Code) :- next_(Stream, -1, Code).
get(Code) :- received_(Code).
get(Stream, Code) :- next_(Stream, -1, Code).
peek_string(_, _, S) :- received_(S).
skip(_) :- received_([]).
skip(Stream, _) :- received_([]), '$tried'(Stream).
at_end_of_stream :- received_([]).
at_end_of_stream(Stream) :- input_comes_, \+ '$more'(Stream).
copy_stream_data(_, _) :- received_([]).
read_string(_, Length, S) :- received_(Length-S).
read_string(Stream, _, _, Separator, S) :- next_(Stream, -1, Separator), known_(S).
read_line_to_string(Stream, Line) :- next_(Stream, end_of_file, Line).
read_line_to_codes(Stream, Codes) :- next_(Stream, end_of_file, Codes).
read_line_to_codes(Stream, Codes, Tail) :- input_comes_, '$any'(Codes-Tail), '$tried'(Stream).
read_stream_to_codes(_, Codes) :- received_(Codes).
read_stream_to_codes(_, Codes, Tail) :- input_comes_, derived_(Tail, Codes).

read(T) :- read_term(T, []).
read(Stream, T) :- read_term(Stream, T, []).
read_term(T, Options) :- input_comes_, parsed_(T-Options).
read_term(Stream, T, Options) :-
    read_term([], Options),
    ( '$any'([]), '$tried'(Stream), T = end_of_file ; '$read'(Stream), '$any'(T) ).

% With the option tail(_), the result is a partial list.
read_file_to_string(File, S, Options) :- located_(File), '$any'(Options), received_(S).
read_file_to_codes(File, Codes, Options) :- located_(File), input_comes_, derived_(Options, Codes).
read_file_to_terms(File, Terms, Options) :-
    located_(File), ( Options == [] -> list_(Terms) ; true ), read_term(Terms, Options).
located_(File) :- ( atomic(File) -> true ; no_search_path_, settled_(File) ).

absolute_file_name(File, Path) :- located_(File), known_(Path).
% Either argument may be the options, whose variables may stay unbound.
absolute_file_name(File, A, B) :-
    located_(File), ( var(A) -> settled_(B) ; var(B) -> settled_(A) ; settled_(A-B) ), known_(A-B).
exists_file(_) :- '$any'([]).
exists_directory(_) :- '$any'([]).
access_file(_, _) :- '$any'([]).
same_file(_, _) :- '$any'([]).
is_absolute_file_name(_) :- '$any'([]).
size_file(_, Size) :- whole_(Size).
time_file(_, Time) :- known_(Time).
delete_file(_) :- '$any'([]).
rename_file(_, _) :- '$any'([]).
make_directory(_) :- '$any'([]).
delete_directory(_) :- '$any'([]).
directory_files(_, Names) :- known_(Names).
expand_file_name(_, Names) :- known_(Names).
working_directory(Old, _) :- known_(Old).
file_base_name(_, Name) :- known_(Name).
file_directory_name(_, Name) :- known_(Name).
file_name_extension(Base, Extension, Name) :- known_(Base-Extension-Name).
directory_file_path(Directory, File, Path) :- known_(Directory-File-Path).
prolog_to_os_filename(Own, Native) :- related_(Own, Native).
