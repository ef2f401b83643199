%query: echoed(list,f).
%expect: YES
echoed(Words, Text) :- phrase(twice(Words), Text).
twice(Words) --> Words, Words.
