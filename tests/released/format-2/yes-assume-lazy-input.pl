%query: p(g).
%assume: harmless(lazy_input).
p(File) :- phrase_from_file(rest, File).
rest --> [].
rest --> [_], rest.
