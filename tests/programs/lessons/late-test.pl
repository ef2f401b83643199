%query: small(f).
%expect: NO
nat(0).
nat(s(N)) :- nat(N).
small(N) :- nat(N), N == s(0), tidy(N).
tidy(_).
