%query: unpadded(g,f).
%expect: YES
unpadded(Padded, Bare) :- atom_codes(Padded, [0'_|Codes]), !, atom_codes(Rest, Codes), unpadded(Rest, Bare).
unpadded(Bare, Bare).
