%query: conj(f,list,f).
formula(F) --> conj(C), more_or(C, F).
more_or(L, F) --> [or], conj(R), more_or(or(L,R), F).
more_or(L, F) --> [xor], conj(R), more_or(xor(L,R), F).
more_or(L, F) --> [implies], conj(R), more_or(imp(L,R), F).
more_or(F, F) --> [].
conj(C) --> literal(L), more_and(L, C).
more_and(L, C) --> [and], literal(R), more_and(and(L,R), C).
more_and(C, C) --> [].
literal(name(N)) --> [name(N)].
literal(truth(T)) --> [truth(T)].
literal(not(F)) --> [not], literal(F).
literal(group(F)) --> [open], formula(F), [close].
literal(choice(A,B,C)) --> [when], formula(A), [use], formula(B), [otherwise], formula(C).
