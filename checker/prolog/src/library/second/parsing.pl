% Grammars on files and streams. Their list is lazy, so these hold only under `harmless(lazy_input)`.

% No proof passes through it without that hypothesis.
whole_input_.

:- meta_predicate phrase_from_stream(//, +), phrase_from_file(//, +), phrase_from_file(//, +, +).
phrase_from_stream(Body, _) :- whole_input_, received_(Codes), phrase(Body, Codes, []).
phrase_from_file(Body, File) :- located_(File), phrase_from_stream(Body, File).
phrase_from_file(Body, File, Options) :- settled_(Options), phrase_from_file(Body, File).
