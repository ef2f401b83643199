% dif/2 and library(clpfd).

% Without the occurs check, 9.0.4 can loop on it later, unless one side is ground.
dif(X, Y) :- X \== Y, '$either'(true, fragile_(X, Y)), '$constrain'(X-Y).
fragile_(X, Y) :- ( ground(X) -> true ; ground(Y) -> true ; \+ ( Z = f(Z), endless_ ) ).

% The solver may fail, bind any variable that it knows, and keep watch on the others.
posted_(T) :- solver_ends_, '$any'(T), '$constrain'(T).

% On integers these are arithmetic.
#<(X, Y) :- '$if_integers'(X-Y, X < Y, posted_(X-Y)).
#=<(X, Y) :- '$if_integers'(X-Y, X =< Y, posted_(X-Y)).
#>(X, Y) :- '$if_integers'(X-Y, X > Y, posted_(X-Y)).
#>=(X, Y) :- '$if_integers'(X-Y, X >= Y, posted_(X-Y)).
#\=(X, Y) :- '$if_integers'(X-Y, X =\= Y, posted_(X-Y)).

#=(X, Y) :- '$if_integers'(Y, equals_(X, Y), '$if_integers'(X, equals_(Y, X), equated_(X, Y))).
equals_(X, Known) :-
    (   var(X) -> X is Known
    ;   '$if_integers'(X, X =:= Known, '$if_shown'(X, solved_(X, Known), posted_(X)))
    ).
solved_(X, Known) :-
    (   X = A + B, var(A) -> '$if_integers'(B, A is Known - B, posted_(X))
    ;   X = A - B, var(A) -> '$if_integers'(B, A is Known + B, posted_(X))
    ;   X = A + B, var(B) -> '$if_integers'(A, B is Known - A, posted_(X))
    ;   posted_(X)
    ).
equated_(X, Y) :- ( var(X), ground(Y) -> posted_(X), integer(X) ; posted_(X-Y) ).

#\(A) :- posted_(A).
#\(A, B) :- posted_(A-B).
#/\(A, B) :- posted_(A-B).
#\/(A, B) :- posted_(A-B).
#==>(A, B) :- posted_(A-B).
#<==(A, B) :- posted_(A-B).
#<==>(A, B) :- posted_(A-B).

in(X, Domain) :- posted_(X), ground(Domain).
ins(Xs, Domain) :- list_(Xs), in(Xs, Domain).
all_different(Xs) :- list_(Xs), posted_(Xs).
all_distinct(Xs) :- all_different(Xs).
circuit(Xs) :- all_different(Xs).
lex_chain(Lists) :- all_different(Lists).
chain(Xs, _) :- all_different(Xs).
tuples_in(Tuples, _) :- all_different(Tuples).
sum(Xs, Relation, Sum) :- list_(Xs), posted_(Xs-Relation-Sum).
scalar_product(_, Xs, Relation, Sum) :- sum(Xs, Relation, Sum).
element(I, Xs, X) :- list_(Xs), posted_(I-Xs-X).
global_cardinality(Xs, Counts) :- list_(Xs), posted_(Xs-Counts).
zcompare(Order, X, Y) :-
    ( var(Order), integer(X), integer(Y) -> compare(Order, X, Y) ; posted_(Order-X-Y) ).

% A domain that is not finite is an error.
indomain(X) :- posted_(X), integer(X).
label(Xs) :- list_(Xs), posted_(Xs), ground(Xs).
labeling(Options, Xs) :- list_(Xs), posted_(Options-Xs), ( ground(Xs) -> true ; partly_(Options) ).
partly_([First|More]) :- ( upto_(First) ; More = [Second|Rest], ( upto_(Second) ; Rest = [_|_] ) ).
upto_(Option) :- ( Option = upto_in ; Option = upto_in(_) ).

fd_var(X) :- attvar(X).
fd_dom(_, Domain) :- known_(Domain).
fd_inf(_, Bound) :- known_(Bound).
fd_sup(_, Bound) :- known_(Bound).
fd_size(_, Size) :- known_(Size).

transpose(Rows, Columns) :- list_(Rows), list_(Columns), derived_(Rows, Columns).
