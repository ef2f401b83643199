%query: read_value(g,f).
read_value(Text, Tree) :- string_chars(Text, Chars), phrase(value(Tree), Chars).
value(V) --> primary(V).
value(V) --> lookup(V).
lookup(at(Table, Key)) --> value(Table), ['['], value(Key), [']'].

primary(id(C)) --> [C], { char_type(C, lower) }.
primary(block(V)) --> ['<'], value(V), ['>'].
