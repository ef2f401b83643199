%query: report(f).
%expect: YES
% Totals by key, the first few of them, as text.
sale(tea, 1).
sale(tea, 4).
sale(rye, 2).
report(Text) :- with_output_to(string(Text), forall(limit(5, total(K, N)), writeln(K-N))).
total(Key, Sum) :- aggregate(sum(N), sale(Key, N), Sum).
