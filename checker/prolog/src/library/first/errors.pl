% Raising errors and checking types.

instantiation_error(_) :- throw(error).
uninstantiation_error(_) :- throw(error).
type_error(_, _) :- throw(error).
domain_error(_, _) :- throw(error).
existence_error(_, _) :- throw(error).
existence_error(_, _, _) :- throw(error).
permission_error(_, _, _) :- throw(error).
representation_error(_) :- throw(error).
resource_error(_) :- throw(error).
syntax_error(_) :- throw(error).

must_be(Type, X) :- inexact_, ( is_of_type(Type, X) -> true ; throw(error) ).

% A type that is not listed may bind something.
is_of_type(Type, X) :- '$any'([]), nonvar(Type), typed_(Type, X).
typed_(Type, X) :-
    (   Type = integer -> integer(X)
    ;   Type = nonneg -> integer(X), X >= 0
    ;   Type = positive_integer -> integer(X), X > 0
    ;   Type = list -> list_(X)
    ;   Type = atom -> atom(X)
    ;   Type = ground -> ground(X)
    ;   Type = list(_) -> list_(X), '$any'(Type-X)
    ;   '$any'(Type-X)
    ).
