%query: settings(g,f).
%expect: YES
% A grammar that is built from library(dcg/basics).
:- use_module(library(dcg/basics)).
settings(Codes, Settings) :- phrase(lines(Settings), Codes).
lines([]) --> blanks, eos, !.
lines([Key-Values|More]) --> string_without(`=`, Key), "=", values(Values), eol, lines(More).
values([N|Ns]) --> whites, integer(N), !, values(Ns).
values([]) --> whites.
