%query: p.
%expect: not-YES
%loops: p.
% With options, the name of the file is the first argument.
p :- tmp_file_stream(F, S, []), nonvar(F), close(S), delete_file(F), spin.
spin :- spin.
