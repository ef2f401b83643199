%query: echoed(list,f).
echoed(Words, Text) :- phrase(twice(Words), Text).
twice(Words) --> Words, Words.
