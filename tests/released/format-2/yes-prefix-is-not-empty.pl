%query: words(var,g,f).
:- use_module(library(dcg/basics)).
words([Word|Words]) --> blanks, nonblanks(Word), { Word \= [] }, words(Words).
words([]) --> blanks.
