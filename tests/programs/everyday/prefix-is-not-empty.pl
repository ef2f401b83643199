%query: words(var,g,f).
%expect: YES
:- use_module(library(dcg/basics)).
words([Word|Words]) --> blanks, nonblanks(Word), { Word \= [] }, words(Words).
words([]) --> blanks.
