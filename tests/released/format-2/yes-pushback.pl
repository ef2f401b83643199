%query: peek_digits(list,f).
peek_digits, Ds --> run(Ds).
run([D|Ds]) --> [D], { integer(D) }, !, run(Ds).
run([]) --> [].
