%query: unpadded(g,f).
unpadded(Padded, Bare) :- atom_codes(Padded, [0'_|Codes]), !, atom_codes(Rest, Codes), unpadded(Rest, Bare).
unpadded(Bare, Bare).
