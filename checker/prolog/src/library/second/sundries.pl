% References to clauses and records, the terminal, and hashes.

:- meta_predicate assert(:, -), asserta(:, -), assertz(:, -).
assert(Clause, Reference) :- assertz(Clause, Reference).
asserta(Clause, Reference) :- assertz(Clause, Reference).
assertz(Clause, Reference) :- inexact_, assertz(Clause), known_(Reference).

% Prolog erases no static clause, and a dynamic one is always read as one that may be gone.
% It fails on what is erased already.
erase(_) :- '$any'([]).

% No model reads a record.
recorda(_, _) :- inexact_.
recordz(_, _) :- inexact_.
recorda(_, _, Reference) :- known_(Reference).
recordz(_, _, Reference) :- known_(Reference).

otherwise.
prompt1(Text) :- '$any'(Text).
write_ln(_) :- inexact_.

term_hash(_, _, _, Hash) :- '$any'(Hash).
md5_hash(_, Hash, _) :- known_(Hash).
