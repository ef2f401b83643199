% Goals in every mode, for models.pl.

%! sample(+Name, +Arity, -Goal): a random goal, and then parts of its first answer.
sample(Name, Arity, Goal) :-
    once(( length(Kinds, Arity), kinds(Kinds, Names), memberchk(Name, Names) )),
    random_member(Variables, [0.3-[_, _, _], 0.8-[_, _]]),
    maplist(argument(Variables), Kinds, Args),
    (   Goal =.. [Name|Args]
    ;   First =.. [Name|Args], run_real(First, once(First), [Answer], _), Answer =.. [_|Found],
        maplist(blurred(Variables), Kinds, Found, Parts), Goal =.. [Name|Parts]
    ).

%! knotted(+Goal, -Cyclic): each of its lists in turn is repeated for ever, or a variable is made cyclic.
knotted(Goal, Cyclic) :-
    Goal =.. [Name|Args], select(List, Args, Endless, Others), is_list(List), List \== [],
    append(List, Endless, Endless), Cyclic =.. [Name|Others].
knotted(Goal, Goal) :-
    term_variables(Goal, Variables), random_member(V, Variables),
    random_member(Term, [[a|V], [a|V], [1|V], [a-1|V], [V], f(V), f(V, _), 1+V]), V = Term.

% The predicates that take many inferences, and end on every sample.
is_slow(Name) :-
    (   sub_atom(Name, 0, _, _, #) -> true
    ;   memberchk(Name, [time, call_time, call_with_time_limit, phrase_from_file, assertion, in, ins, all_different, all_distinct, circuit, lex_chain, chain, tuples_in, sum,
            scalar_product, element, global_cardinality, zcompare, indomain, label, labeling, listing,
            portray_clause, print_message, message_to_string, ansi_format, debug, nodebug, read_file_to_terms,
            read_file_to_codes, read_file_to_string, absolute_file_name, predicate_property])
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
awkward(sub_atom(ab, A, _, A, b)).
awkward(sub_atom(ab, _, A, A, b)).
awkward(sub_atom(a, 5, _, _, '')).
awkward(succ(0, -1)).
awkward(split_string(ab, "a\0\b", "", _)).
awkward(dict_pairs([a-1], _, _)).
awkward(put_dict(b, [a-1], 2, _)).
awkward(split_string(12, "", "", _)).
awkward(split_string("a\0\b", ",", "", _)).
awkward(sub_atom(abc, _, _, 100000000000000000000, x)).
awkward(atom_length(abc, 100000000000000000000)).
awkward(length([a], 100000000000000000000)).
awkward(length([a|_], 0)).
awkward(absolute_file_name(none, _, [access(_)])).
awkward(nb_current(_, none)).
awkward(sort(List, _)) :- cyclic, List = [a|List].
awkward(Goal) :-
    member(Name, [get_char, get_code, get_byte, get0, get, read, read_line_to_string, read_line_to_codes]),
    Goal =.. [Name, spent, _].
awkward(random_member(_, [a|_])).
awkward(peek_code(spent, end_of_file)).
awkward(peek_byte(spent, end_of_file)).
awkward(peek_char(spent, -1)).
awkward(scanl([_, _, V]>>var(V), [a], 0, [0, 1])).
awkward(findnsols(1, _, ( true ; throw(ball) ), _)).
awkward(findnsols(0, _, throw(ball), _)).
awkward(prompt1(_)).
awkward(labeling([upto_in], [_])).
awkward(split_string("a, b,", ",", " ", _)).
awkward(atomic_list_concat(_, ab, cabab)).
awkward(copy_term(A, _, A)).
awkward(mkconj((a, A), b, A)).
awkward(mkdisj((a ; A), b, A)).
awkward(xdigit('\n', `a`, _)).
awkward(atom_length('', 1r2)).
awkward(character_count(spent, 1r2)).
awkward(absolute_file_name('/', '/', [other(_)])).
awkward(char_type(C, Type)) :- class(Type), between(0, 127, C).

class(Type) :- member(Type, [digit, digit(_), lower, upper, alpha, alnum, csym, csymf, space, white, graph, punct]).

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
terms(expression, [0, 1, 2, -1, _, _, _, 1+1, _+1, 2-_, _-1, 1+_, _*_, 1//0, 3 mod 2, abs(-1), #(1), 2^(-1), a]).
terms(formula, [0, 1, _, _ #= 1, 1 #< 0, _ in 0..1]).
terms(unknowns, [[], [1], [1, 1], [2, 1], [_], [_, _], [1, _], [a], [1|_]]).
terms(dict, [t{}, t{a:1}, _{a:1, b:f(_)}, t{a:_}, t{a:t{b:2}}, [a-1]]).
terms(key, [a, b, 1, f(a)]).
terms(heap, [heap(nil, 0), heap(t(a, 1, []), 1), heap(t(a, 1, [t(b, 2, []), t(_, 3, [])]), 3), heap(t(a, 1, _), 2), heap(_, 1)]).
terms(rbtree, [Empty, One, Three, t(_, _), t(_, black(_, a, 1, _)), t(_, red(_, b, _, _))]) :-
    rb_new(Empty), list_to_rbtree([a-1], One), list_to_rbtree([a-1, b-_, c-3], Three).
terms(conjunction, [a, (a, b), (a ; b), ((a, b), c), (a, _), (_, b), true]).
terms(written, ['f(X, Y)', "a", '1 + 2', 'f(', "X"]).
terms(order, [<, =, >]).
terms(graph, [[], [a-[]], [a-[b], b-[a]], [b-[b, a], a-[c], a-[]], [a-_], [a-[b]|_], [a-end|end]]).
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
goals(6, only([cell])).

either(X) :- ( X = a ; X = b ).
either(X, Y) :- ( Y = X ; Y = a ).
either(X, Y, Z) :- ( X = (<), Y \== Z ; Z = Y ).
either(X, Y, _, Z) :- ( Z = X ; Z = Y ).
order(O, X, Y) :- ( O == b -> compare(Y, X, O) ; X = a, compare(O, X, Y) ).
cell(X, Y, X-Y).
cell(X, Y, Z, X-Y-Z).
cell(W, X, Y, Z, W-X-Y-Z).
cell(V, W, X, Y, Z, V-W-X-Y-Z).
letter(X) --> [X], { X \== b }.
letter(none) --> [b].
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
kinds([text, text, text], [atom_concat, concat, string_concat]).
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


% The second edition.
kinds([], [maybe, ttyflush, seen, told, at_end_of_stream, reset_gensym]).
kinds([term], [attvar, numbervars, maybe, is_dict, print, portray_clause, display, seeing, telling, current_input,
    is_stream, get_char, peek_char, get_code, peek_code, get_byte, peek_byte, get0, get, skip, read, is_trie,
    trie_new, trie_destroy, thread_self, context_module, fd_var, debugging, open_null_stream, indomain]).
kinds([term, term], [blob, same_term, variant, subsumes_chk, subsumes, copy_term_nat, nonground, var_number,
    term_hash, variant_sha1, variant_hash, same_functor, contains_term, contains_var, free_of_term, free_of_var,
    sub_var, dif, maybe, fd_dom, fd_inf, fd_sup, fd_size]).
kinds([term, list], [term_attvars, term_singletons]).
kinds([term, list, list], [term_variables]).
kinds([term, term, list], [copy_term, unifiable]).
kinds([term, term, number], [same_functor, occurrences_of_term, occurrences_of_var]).
kinds([only([a, m:a, m:_, _, m:n:f(_)]), element, term], [strip_module]).
kinds([term, element, number, only([_, compound, atom])], [functor]).
kinds([conjunction, list], [comma_list, semicolon_list]).
kinds([conjunction, conjunction, term], [mkconj, mkdisj]).
kinds([number, number, number], [rational, random]).
kinds([number, number, number, number], [divmod, nth_integer_root_and_remainder]).
kinds([only([seed(1), _])], [set_random]).
kinds([dict, term], [is_dict, dict_keys, dict_size]).
kinds([dict, dict], [:<, >:<]).
kinds([dict, dict, dict], [put_dict, select_dict]).
kinds([key, dict, term], [get_dict]).
kinds([key, dict, term, dict], [put_dict, del_dict]).
kinds([key, dict, term, term, dict], [get_dict]).
kinds([dict, element, pairs], [dict_create, dict_pairs]).
kinds([dict, only([a, _, get(a), get(_), get(a/b), get(c, _), put([c = 1]), put(c, 1), put(c/d, 1)]), term], ['.']).
kinds([option, options, options], [select_option]).
kinds([option, options, options, term], [select_option]).
kinds([options, options, options], [merge_options]).
kinds([element, list, list], [random_select]).
kinds([pairs, tree], [ord_list_to_assoc]).
kinds([tree], [is_assoc]).
kinds([element, tree, term, tree, term], [get_assoc]).
kinds([rbtree], [rb_new, rb_empty]).
kinds([element, term, rbtree], [rb_lookup, rb_in]).
kinds([rbtree, element, term], [rb_min, rb_max]).
kinds([rbtree, element, element, term], [rb_next, rb_previous]).
kinds([rbtree, element, term, rbtree], [rb_insert, rb_insert_new, rb_delete]).
kinds([rbtree, element, rbtree], [rb_delete]).
kinds([rbtree, pairs], [rb_visit, rb_keys]).
kinds([pairs, rbtree], [list_to_rbtree]).
kinds([heap], [empty_heap]).
kinds([heap, number], [heap_size]).
kinds([heap, number, element], [singleton_heap, min_of_heap]).
kinds([heap, number, element, heap], [add_to_heap, get_from_heap]).
kinds([heap, heap, heap], [merge_heaps]).
kinds([pairs, heap], [list_to_heap]).
kinds([heap, pairs], [heap_to_list]).
kinds([expression, expression], [#<, #=<, #>, #>=, #=, #\=]).
kinds([formula], [#\]).
kinds([formula, formula], [#\, #/\, #\/, #==>, #<==, #<==>]).
kinds([number, Domain], [in]) :- domains(Domain).
kinds([unknowns, Domain], [ins]) :- domains(Domain).
kinds([unknowns], [all_different, all_distinct, circuit, label]).
kinds([only([[], [ff], [min(_)], [down, upto_in], [upto_in(_)], _]), unknowns], [labeling]).
kinds([only([[[1], [_]], [[_, 2], [1, _]], [], _])], [lex_chain]).
kinds([only([[[1, _]], [[_, _]], _]), only([[[1, 2]], [[1, 2], [2, 3]], _])], [tuples_in]).
kinds([unknowns, Relation], [chain]) :- relations(Relation).
kinds([unknowns, Relation, expression], [sum]) :- relations(Relation).
kinds([unknowns, unknowns, Relation, expression], [scalar_product]) :- relations(Relation).
kinds([number, unknowns, number], [element]).
kinds([unknowns, only([[1-_], [1-1, 2-_], _])], [global_cardinality]).
kinds([order, number, number], [zcompare]).
kinds([lists, lists], [transpose]).
kinds([Head, Body|Args], [>>]) :-
    Head = only([[], [_], [a], [_, _], [f(_), _], [_, _, _], {_}/[_], {}/[_, _], a/[_], [_|_], _]),
    Body = only([true, fail, _ = a, either, either(_), either(_, _), =(_), !]), maplist(=(element), Args).
kinds([only([{}, {_}, {_, _}, a, _]), only([_ = a, either, either(_), cell, cell(_)])|Args], [/]) :-
    maplist(=(element), Args).
kinds([Lambda|Args], [\]) :- hats(Lambda), maplist(=(element), Args).
kinds([element, Lambda|Args], [+\, ^]) :- hats(Lambda), maplist(=(element), Args).
kinds([G], [distinct, reduced]) :- goals(0, G).
kinds([G, term], [call_nth]) :- goals(0, G).
% These may catch the exception that ends a run.
kinds([G], [time, assertion]) :- cleanups(G).
kinds([G, term], [call_time]) :- cleanups(G).
kinds([only([100, a]), G], [with_mutex]) :- cleanups(G).
kinds([number, G], [distinct, offset]) :- goals(0, G).
kinds([only([[asc(_)], [desc(_)], [], _]), G], [order_by]) :- goals(0, G).
kinds([element, element, G, list], [group_by]) :- goals(0, G).
kinds([only([either, =, cell(a)]), only([[], [_], [a, _], [_, _, _], [a|_]])], [apply]).
kinds([G, list, list, list, list, element, term], [foldl]) :- goals(6, G).
kinds([Body, only([[], [a, b], [a|_], _]), only([[], [b], _])], [call_dcg]) :- bodies(Body).
kinds([only([letter]), list, Text, Text], [sequence]) :- tokens(Text).
kinds([only([letter]), Body, list, Text, Text], [sequence]) :- bodies(Body), tokens(Text).
kinds([Body, only([letter]), Body, Body, list, Text, Text], [sequence]) :- bodies(Body), tokens(Text).
kinds([Body, Body, Text, Text], [optional]) :- bodies(Body), tokens(Text).
kinds([only([1, 10, a]), input, input], [xdigit]).
kinds([numbers, input, input], [xdigits]).
kinds([number, input, input], [xinteger, alpha_to_lower]).
kinds([text, only([`X`, `_a b`, `a`, [0'X|_], []]), input], [prolog_var_name]).
kinds([only([a, 'A', '1', 0'a, 0' , 0'_, "a", ab])], [is_alnum, is_alpha, is_csym, is_csymf, is_digit, is_graph,
    is_lower, is_punct, is_space, is_upper, is_white]).
kinds([only([0'a, 0'A, 0'1]), number], [to_lower, to_upper]).
kinds([text, text], [string_to_list, string_to_atom, atom_prefix, wildcard_match, file_base_name,
    file_directory_name, prolog_to_os_filename]).
kinds([text, text, text], [atomic_concat, file_name_extension, directory_file_path]).
kinds([text, number, text], [sub_atom_icasechk]).
kinds([list, text], [atomics_to_string]).
kinds([list, text, text], [atomics_to_string]).
kinds([number, text, number], [get_string_code]).
kinds([text, numbers, only([utf8, _])], [string_bytes]).
kinds([text, list], [string_lines]).
kinds([term, written], [term_to_atom, term_string]).
kinds([term, written, Options], [term_string]) :- write_options(Options).
kinds([written, term, list], [atom_to_term]).
kinds([written, term, Options], [read_term_from_atom]) :- read_options(Options).
kinds([only([sink, nowhere, _]), term], [print, portray_clause, display, put]).
kinds([only([stored/1, stored, none/0])], [listing]).
kinds([term, Options], [write_term]) :- write_options(Options).
kinds([only([sink, _]), term, Options], [write_term]) :- write_options(Options).
kinds([only([[], [bold], fg(red), _]), Format, list], [ansi_format]) :- formats(Format).
kinds([Format], [writef]) :- writef_formats(Format).
kinds([Format, list], [writef]) :- writef_formats(Format).
kinds([text, Format], [swritef]) :- writef_formats(Format).
kinds([text, Format, list], [swritef]) :- writef_formats(Format).
kinds([only([silent, informational]), Message], [print_message]) :- messages(Message).
kinds([Message, text], [message_to_string]) :- messages(Message).
kinds([only([topic, topic(_)]), Format, list], [debug]) :- formats(Format).
kinds([only([topic, topic(_)])], [debug, nodebug]).
kinds([File, only([read, write, _]), term], [open]) :- files(File).
kinds([File, only([read, write]), term, only([[], [bom(_)], [type(binary)], _])], [open]) :- files(File).
kinds([text, term], [open_string]).
kinds([only([a, _]), term], [tmp_file]).
kinds([only([text, _]), only([_]), only([_])], [tmp_file_stream]).
kinds([File], [see, tell, append, exists_file, exists_directory, is_absolute_file_name, delete_file]) :- files(File).
kinds([only([folder, _])], [make_directory, delete_directory]).
kinds([File, term], [absolute_file_name, size_file, time_file, directory_files, expand_file_name]) :- files(File).
kinds([File, File], [same_file, rename_file]) :- files(File).
kinds([File, only([read, exist, _])], [access_file]) :- files(File).
kinds([File, only([_, a]), only([[], [access(read)], [extensions([a, b]), solutions(all)], _])], [absolute_file_name]) :-
    files(File).
kinds([File, term, only([[], [tail(_)], _])], [read_file_to_string, read_file_to_codes, read_file_to_terms]) :- files(File).
kinds([term, only(['.'])], [working_directory]).
kinds([only([source, nowhere, _])], [close, set_input]).
kinds([only([source, spent, nowhere, _])], [at_end_of_stream]).
kinds([only([sink, nowhere, _])], [set_output]).
kinds([only([source, _]), only([[], [force(true)]])], [close]).
kinds([only([source, nowhere]), only([mode(_), alias(_), input, _])], [stream_property]).
kinds([only([line_count, _]), only(['$stream_position'(0, 1, 0, 0), _]), number], [stream_position_data]).
kinds([term, only(['', _])], [prompt]).
kinds([only([source, spent, nowhere]), term], [get_char, peek_char, get_code, peek_code, get_byte, peek_byte, get0, get,
    skip, read, line_count, line_position, character_count, read_line_to_string, read_line_to_codes,
    read_stream_to_codes]).
kinds([only([source, _]), list, list], [read_line_to_codes, read_stream_to_codes]).
kinds([only([source, _]), number, text], [peek_string, read_string]).
kinds([only([source, spent]), text, text, number, text], [read_string]).
kinds([only([source, _]), only([sink, _])], [copy_stream_data]).
kinds([term, Options], [read_term]) :- read_options(Options).
kinds([only([source, spent]), term, Options], [read_term]) :- read_options(Options).
kinds([only([key, _]), term], [b_setval, b_getval, nb_current, get_flag, set_flag]).
kinds([only([key, _])], [nb_delete, reset_gensym]).
kinds([only([Trie, none]), term], [trie_insert]) :- trie_new(Trie).
kinds([only([Trie, none]), element, term], [trie_insert, trie_update, trie_lookup, trie_delete]) :-
    trie_new(Trie), trie_insert(Trie, a, f(_)).
kinds([number, term, only([0, 'UTC', local, _])], [stamp_date_time]).
kinds([Date, number], [date_time_stamp, day_of_the_week]) :- dates(Date).
kinds([only([year, date, _]), Date, term], [date_time_value]) :- dates(Date).
kinds([Sink, only(['%Y', _]), number], [format_time]) :- sinks(Sink).
kinds([Sink, only(['%Y', _]), number, only([posix])], [format_time]) :- sinks(Sink).
kinds([only([0, -1, a, _])], [sleep]).
kinds([only(['TERMICERT_SAMPLE', _]), text], [getenv, setenv]).
kinds([only(['TERMICERT_SAMPLE', _])], [unsetenv]).
kinds([only([stored(_), stored(a), either(_), none]), term], [clause]).
kinds([only([stored/_, either/1, none/_])], [current_predicate]).
kinds([only([stored, either]), term], [current_predicate]).
kinds([only([stored(_), none]), only([dynamic, number_of_clauses(_)])], [predicate_property]).
kinds([only([user, none])], [current_module]).
% A tape cannot spell a text, so a grammar that succeeds shows the empty one.
kinds([only([[], [_], (letters, []), {throw(ball)}]), only([source, spent, nowhere])], [phrase_from_stream]).
kinds([only([[], [_], {throw(ball)}]), only([scratch, none])], [phrase_from_file]).
kinds([only([[], [_]]), only([scratch, none]), only([[], [type(binary)], _])], [phrase_from_file]).
kinds([only([100, 0]), G], [call_with_time_limit]) :- cleanups(G).
kinds([only([0, 1, 2, a]), element, G, only([_, []])], [findnsols]) :- goals(0, G).
kinds([graph, list], [vertices, edges, transpose_ugraph, transitive_closure]).
kinds([element, graph, list], [neighbours, neighbors]).
kinds([list, pairs, graph], [vertices_edges_to_ugraph]).
kinds([graph, list, graph], [add_vertices, del_vertices]).
kinds([graph, pairs, graph], [add_edges, del_edges]).
kinds([only([stored(_), stored(b)]), only([none, _])], [assert, asserta, assertz]).
kinds([only([Reference, none, _])], [erase]) :- recorda(key, a, Reference).
kinds([element, term], [recorda, recordz]).
kinds([element, term, only([none, _])], [recorda, recordz]).
kinds([], [otherwise]).
kinds([term], [prompt1, write_ln]).
kinds([term, number, number, number], [term_hash]).
kinds([text, text, only([[], [encoding(utf8)], [encoding(_)], _])], [md5_hash]).

domains(only([0..1, 1..1, 1..0, 0..sup, 0 \/ 2, 1.._, _])).
relations(only([#=, #<, _])).
bodies(only([[], [b], [a], letters, letter(_), ([a] ; [a, b])])).
tokens(only([[], [a], [b], [a, b], [a, b, c], [a, a, b], [c, b, a, b], [_, b], [a|_], _])).
write_options(only([[], [quoted(true)], [variable_names(['X' = _])], _])).
read_options(only([[], [variable_names(_)], [syntax_errors(quiet)], _])).
writef_formats(only(['%w\n', "%s", '%r', '%d%5l', f(_), _])).
messages(only([format("~w", [_]), error(type_error(a, _), _), other(_)])).
files(only([scratch, none, '.', _])).
dates(only([date(2000, 1, 2), date(2000, 1, 2, 3, 4, 5.0, 0, -, -), date(2000, _, _, _, _, _, _, _, _), _])).

% No limit can stop a cleanup that loops.
cleanups(only([true, fail, _ = a, member(_, [a, b]), throw(ball)])).
sinks(only([sink, _, atom(_), atom(x), string(_), codes(_), chars(_), codes(_, _), chars(_, _)])).
formats(only(["x", "~w", '~a~n', "~q~w", "~d", "~z", [0'x], _])).
aggregates(only([count, sum(1), sum(_), max(_), max(_, _), bag(_), set(_), r(count, bag(_)), _])).
generators(only([fail, member(_, [2, 1]), member(_-_, [a-1, b-2]), X^member(X-_, [a-1, b-1]), repeat, throw(ball)])).

hats(only([_ = a, either, either(_), !, _^true, _^either, _^(_ = a), f(_)^_^either(_), _^_^_^fail])).
