%query: pad(g,int,var).
pad(Text, Width, Text) :- atom_length(Text, Length), Length >= Width, !.
pad(Text, Width, Padded) :- atom_concat(' ', Text, Longer), pad(Longer, Width, Padded).
