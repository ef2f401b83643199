%query: owner(f,f).
%assume: owner(unqualified, _).
:- meta_predicate owner(:, -).
owner(M:_, M).
