%query: forget(f).
%assume: harmless(retract).
forget(Fact) :- ignore(retract(Fact)).
