%query: both(f,g,f).
%assume: both(phrase(g,f) -> phrase(g,g), _, _).
both(Body, Text, Rest) :- phrase(Body, Text, Mid), phrase(Body, Mid, Rest).
