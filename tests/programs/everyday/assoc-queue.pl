%query: drain(g,f).
%expect: YES
% Each deletion leaves a smaller tree.
drain(Pairs, Keys) :- list_to_assoc(Pairs, Tree), keys(Tree, Keys).
keys(Tree, Keys) :- ( del_min_assoc(Tree, K, _, Rest) -> Keys = [K|Ks], keys(Rest, Ks) ; Keys = [] ).
