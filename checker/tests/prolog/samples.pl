% Goals in every mode, for models.pl.

%! sample(+Name, +Arity, -Goal): a random goal, and then parts of its first answer.
sample(Name, Arity, Goal) :-
    once(( kinds(Kinds, Names), length(Kinds, Arity), memberchk(Name, Names) )),
    random_member(Variables, [0.3-[_, _, _], 0.8-[_, _]]),
    maplist(argument(Variables), Kinds, Args),
    (   Goal =.. [Name|Args]
    ;   First =.. [Name|Args], run(First, once(First), 3000, [Answer], _), Answer =.. [_|Found],
        maplist(blurred(Variables), Kinds, Found, Parts), Goal =.. [Name|Parts]
    ).

% Goals that sampling seldom draws, on which the real predicate does something unexpected.
awkward(memberchk(f(A), A)).
awkward(subset([_, A], A)).
awkward(union([f(A), f(a)], A, [a, b|_])).
awkward(intersection([A, A], A, [])).
awkward(nth0(0, [a|_], b, _)).
awkward(nth1(3, A, a, A)).
awkward(length(A, A)).
awkward(list_to_assoc([a-1, b-2], t(a, 1, -, _, t))).
awkward(arg(A, [A|_], a)).
awkward(string_code(_, a, "a")).
awkward(callable(t{})).
awkward(predsort(compare, atom, _)).
awkward(sub_atom(a, A, A, _, a)).
awkward(nth0(100000000000000000000, [a], _)).
awkward('$seek_list'(1.0, [a], _, _)).

% An argument `only(Terms)` keeps to those terms; any other may be unbound, or of the wrong kind.
argument(Variables, only(Terms), Arg) :- !,
    copy_term(Terms, Copy), random_member(Arg, Copy), term_variables(Arg, Own), maplist(shared(Variables), Own).
argument(Variables, Kind, Arg) :-
    random_member(Taken, [Kind, Kind, Kind, Kind, Kind, Kind, unbound, unbound, unbound, term]),
    terms(Taken, Terms), argument(Variables, only(Terms), Arg).

shared(Chance-Variables, Variable) :- ( maybe(Chance) -> random_member(Variable, Variables) ; true ).

blurred(Variables, Kind, Found, Part) :-
    (   ( Kind = only(_) ; maybe(0.6) ) -> Part = Found
    ;   argument(Variables, unbound, Part)
    ).

terms(unbound, [_]).
terms(term, [a, b, 0, 1, 2, -1, 1.0, "a", [], [a], [_|_], f(a), f(_), g(a, _), 1+1, _]).
terms(element, [a, b, c, 1, _, f(_), []]).
terms(list, [[], [], [a], [b], [a, b], [b, a], [a, a], [c, a, b], [_], [_, _], [a, _], [_, b], [1, a],
             [a|_], [_|_], [a, b|_], [a|end], [f(_), f(a)]]).
terms(lists, [[], [[]], [[a], [b]], [[b], [], [a, b]], [[a], _], [[a|_], [b]], [[a]|_], [[[a]], b], [a]]).
terms(pairs, [[], [a-1], [b-1, a-2], [a-1, a-2], [a-1, a-_, b-3], [_-1, _-2], [_], [a-1|_], [a-1|end]]).
terms(number, [0, 0, 1, 1, 2, 2, 3, -1, -2, 1.0, 1r2, inf, infinite, 1+1]).
terms(numbers, [[], [1], [2, 1], [1, 2.0, -1], [1+1], [1, 1+1], [a], [_], [1|_], [1|end]]).
terms(text, [a, ab, '', 'A', '1', 'a b', "ab", "1", 1, 1.5, [], [a], [0'a], [0'1], ['1'], [a, _], [a|_]]).
terms(tree, [t, t(a, 1, -, t, t), t(a, _, >, t, t(b, 2, -, t, t)), t(b, 1, <, t(a, 2, -, t, t), t),
             t(a, 1, _, t, t), t(a, 1, -, _, t), t(a, 1, -, t, _), t(a, 1, none, t, end),
             t(b, 1, -, t(a, 2, -, t, t), t(c, 3, -, t, t)),
             t(b, 1, >, t(a, 2, -, t, t), t(c, 3, >, t, t(d, 4, -, t, t))),
             t(c, 1, <, t(a, 2, >, t, t(b, 3, -, t, t)), t(d, 4, -, t, t))]).
terms(order, [<, =, >]).
terms(input, [[], `a`, ` `, ` \ta`, `\n`, `\r\n1`, ` \n `, `1`, `12 `, `-1a`, `1.5`, `1e`, ['1', a], [f(a)],
              [0'1, _], [_, 0'a], [0'1|_], [0' |_], [0'1|end], "1"]).
terms(option, [a(_), a(1), a(f(_)), b(_), a(_, _), a, _ = _]).
terms(options, [[], [a(1)], [b(2), a(1), a(2)], [a = 1], [a(_)], [_], [a(1, 2), a], [b(1)|_], [a(1)|end]]).

goals(0, only([true, fail, !, (!, fail), _ = a, member(_, [a, b]), member(_-_, [a-1, b-2, a-3]), throw(ball),
               repeat, (repeat, fail)])).
goals(1, only([atom, =(a), ==(b), either, \=(a)])).
goals(2, only([=, \==, either, order(b)])).
goals(3, only([compare, order, either, cell])).
goals(4, only([either, cell])).
goals(5, only([cell])).

either(X) :- ( X = a ; X = b ).
either(X, Y) :- ( Y = X ; Y = a ).
either(X, Y, Z) :- ( X = (<), Y \== Z ; Z = Y ).
either(X, Y, _, Z) :- ( Z = X ; Z = Y ).
order(O, X, Y) :- ( O == b -> compare(Y, X, O) ; X = a, compare(O, X, Y) ).
cell(X, Y, X-Y).
cell(X, Y, Z, X-Y-Z).
cell(W, X, Y, Z, W-X-Y-Z).
letters --> [] ; [a], letters.

kinds([], [repeat, nl, flush_output, garbage_collect]).
kinds([term], [var, callable, float, rational, string, acyclic_term, cyclic_term, write, writeln, writeq,
    write_canonical, put_char, put_code, put_byte, put, tab, current_output, get_time, random,
    instantiation_error, uninstantiation_error, representation_error, resource_error, syntax_error]).
kinds([term, term], [\=, \==, =@=, \=@=, ?=, @<, @>, @=<, @>=, duplicate_term, type_error, domain_error,
    existence_error, ord_seteq, sub_term]).
kinds([term, term, term], [existence_error, permission_error]).
kinds([order, term, term], [compare]).
kinds([term, element, number], [functor, compound_name_arity]).
kinds([term, list], [=.., term_variables]).
kinds([term, element, list], [compound_name_arguments]).
kinds([number, term, element], [arg]).
kinds([term, number, number], [numbervars]).
kinds([number, list, list], ['$skip_list']).
kinds([number, list, number, list], ['$seek_list']).
kinds([number, number], [succ]).
kinds([number, number, number], [between, plus, random_between]).
kinds([number, number, numbers], [numlist]).
kinds([text, text], [atom_codes, atom_chars, name, atom_string, upcase_atom, downcase_atom, string_chars,
    string_codes, string_lower, string_upper, text_to_string, gensym]).
kinds([text, number], [char_code, atom_number, atom_length, string_length]).
kinds([number, text], [number_codes, number_chars, number_string]).
kinds([text, text, text], [atom_concat, string_concat]).
kinds([list, text], [atomic_list_concat, concat_atom]).
kinds([list, text, text], [atomic_list_concat, concat_atom]).
kinds([text, text, text, list], [split_string]).
kinds([text, number, number, number, text], [sub_atom, sub_string]).
kinds([number, text, number], [string_code]).
% With the character unbound there are too many answers to tell them from infinitely many.
kinds([only([a, 'A', '1', 0'a, "a", ab]), only([alpha, digit(_), upper(_), to_lower(_), _])], [char_type, code_type]).
kinds([only([sink, nowhere, _])], [nl, flush_output]).
kinds([only([sink, nowhere, _]), term], [write, writeln, writeq, write_canonical, put_char, put_code, put_byte, tab]).
kinds([Format], [format]) :- formats(Format).
kinds([Format, list], [format]) :- formats(Format).
kinds([Sink, Format, list], [format]) :- sinks(Sink), formats(Format).
kinds([Sink, text], [normalize_space]) :- sinks(Sink).
kinds([Sink, G], [with_output_to]) :- sinks(Sink), goals(0, G).
kinds([input, input], [eos, eol, blank, blanks, white, whites, blanks_to_nl]).
kinds([input, input, input], [remainder, string, digits, nonblanks]).
kinds([only([0'1, 0'a, '1', f(_), _]), input, input], [digit]).
% As for char_type/2, some character must be bound.
kinds([only([0'a, 0' , a, f(_)]), input, input], [nonblank]).
kinds([only([`a`, "1\n", [], [0'a|_], none, _]), input, input, input], [string_without]).
kinds([number, input, input], [integer, number, float]).
kinds([text, input, input], [atom]).
kinds([option, options], [option]).
kinds([option, options, term], [option]).
kinds([only([stored(_), stored(a), stored(f(a)), stored(b), (stored(_) :- _), _])], [retract]).
kinds([only([700, _]), only([xfx, fy, _]), only([=, -, a])], [current_op]).
kinds([only([bounded, double_quotes, none]), term], [current_prolog_flag]).
kinds([only([runtime, cputime, none, _]), term], [statistics]).
kinds([only([key, none, _]), term], [nb_getval]).
kinds([only([key, _]), term], [nb_setval]).
kinds([only([key, _]), number, number], [flag]).
kinds([list], [is_list, is_set, is_ordset, ord_empty]).
kinds([list, list], [prefix, same_length, reverse, permutation, subset, list_to_set, msort, sort, random_permutation,
    list_to_ord_set, ord_subset, ord_disjoint, ord_intersect]).
kinds([list, list, list], [append, subtract, intersection, union, ord_intersect, ord_subtract, ord_intersection,
    ord_union, ord_symdiff]).
kinds([list, list, list, list], [ord_union, ord_intersection]).
kinds([lists, list], [append, flatten, ord_union]).
kinds([element, list], [member, memberchk, max_member, min_member, random_member, ord_memberchk]).
kinds([list, element], [last]).
kinds([list, number], [length, proper_length]).
kinds([element, list, list], [select, selectchk, ord_selectchk]).
kinds([element, list, element, list], [select, selectchk]).
kinds([element, element, list], [nextto]).
kinds([number, list, element], [nth0, nth1]).
kinds([number, list, element, list], [nth0, nth1]).
kinds([list, element, list], [delete, ord_add_element, ord_del_element]).
kinds([numbers, number], [sum_list, sumlist, max_list, min_list]).
kinds([list, only([_, [], [_], [a-1|_], [_-2], [_, _]])], [clumped]).
kinds([pairs, list, list], [pairs_keys_values]).
kinds([pairs, list], [pairs_keys, pairs_values]).
kinds([pairs, pairs], [transpose_pairs, group_pairs_by_key, keysort]).
kinds([only([0, 1, 2, _]), only([@<, @=<, @>=, _]), pairs, pairs], [sort]).
kinds([tree], [empty_assoc]).
kinds([element, tree, term], [get_assoc, gen_assoc]).
kinds([tree, element, term], [min_assoc, max_assoc]).
kinds([tree, element, term, tree], [del_min_assoc, del_max_assoc]).
kinds([G, tree], [map_assoc]) :- goals(1, G).
kinds([G, tree, tree], [map_assoc]) :- goals(2, G).
kinds([element, tree, term, tree], [put_assoc, del_assoc]).
kinds([pairs, tree], [list_to_assoc]).
kinds([tree, list], [assoc_to_list, assoc_to_keys, assoc_to_values]).
kinds([only([integer, nonneg, positive_integer, list, atom, ground, list(atom), list(_), var, pair, oneof([a|_]),
    between(0, 1), none, _]), term], [must_be, is_of_type]).
kinds([G], [not, once, ignore, $]) :- goals(0, G).
kinds([G, G], [forall]) :- goals(0, G).
kinds([G, C], [call_cleanup]) :- goals(0, G), cleanups(C).
kinds([C, G, C], [setup_call_cleanup]) :- goals(0, G), cleanups(C).
kinds([G, only([ball, other]), G], [catch_with_backtrace]) :- goals(0, G).
kinds([element, G, list, list], [findall]) :- goals(0, G).
kinds([element, G, list], [bagof, setof]) :- generators(G).
kinds([How, G, term], [aggregate_all, aggregate]) :- aggregates(How), generators(G).
kinds([How, element, G, term], [aggregate_all, aggregate]) :- aggregates(How), generators(G).
kinds([only([0, 1, 2, 1.5, infinite, a, _]), G], [limit]) :- goals(0, G).
kinds([G, element, list], [max_member, min_member]) :- goals(2, G).
kinds([only([letters, [a], (letters, [b]), []]), list], [phrase]).
kinds([G, list], [maplist]) :- goals(1, G).
kinds([G, list, list], [maplist, convlist, map_list_to_pairs]) :- goals(2, G).
kinds([G, list, list, list], [maplist]) :- goals(3, G).
kinds([G, list, list, list, list], [maplist]) :- goals(4, G).
kinds([G, list, element, term], [foldl]) :- goals(3, G).
kinds([G, list, list, element, term], [foldl]) :- goals(4, G).
kinds([G, list, list, list, element, term], [foldl]) :- goals(5, G).
kinds([G, list, element, list], [scanl]) :- goals(3, G).
kinds([G, list, list], [include, exclude]) :- goals(1, G).
kinds([G, list, list, list], [partition]) :- goals(1, G).
kinds([G, list, list, list, list], [partition]) :- goals(2, G).
% With `cell` the order stays unbound, and its answers take a longer tape than is searched.
kinds([only([compare, order, either]), list, list], [predsort]).

% No limit can stop a cleanup that loops.
cleanups(only([true, fail, _ = a, member(_, [a, b]), throw(ball)])).
sinks(only([sink, _, atom(_), atom(x), string(_), codes(_), chars(_), codes(_, _), chars(_, _)])).
formats(only(["x", "~w", '~a~n', "~q~w", "~d", "~z", [0'x], _])).
aggregates(only([count, sum(1), sum(_), max(_), max(_, _), bag(_), set(_), r(count, bag(_)), _])).
generators(only([fail, member(_, [2, 1]), member(_-_, [a-1, b-2]), X^member(X-_, [a-1, b-1]), repeat, throw(ball)])).
