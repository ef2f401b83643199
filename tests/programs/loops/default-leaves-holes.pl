%query: p(g).
%expect: not-YES
%loops: p([]).
% The default of option/3 fills only the first argument.
p(Options) :- option(size(_, L), Options, 1), length(L, _), fail.
