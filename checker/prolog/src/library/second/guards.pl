% What a model needs of the program, and what it assumes. `mod.rs` lists both.

% The source of the image makes each of these opaque if the program may have such a hook.
no_portray_.
no_message_hook_.
no_quasi_quotations_.
no_search_path_.

% No proof passes through these without `harmless(dicts)` and `harmless(formats)`.
plain_functions_.
plain_formats_.

% A proof that has read one of these prints its assumption.
input_comes_.
output_goes_.
messages_end_.
repeats_end_.
pack_lambda_.
sleep_ends_.
solver_ends_.

% Never ends, so that the goals after it need not be right. The real predicate may end.
endless_ :- inexact_, repeat, fail.

% May call the program. No proof passes through it.
unknown_ :- call(_).

% An integer, if it is made here. One that is given may be a character, or a fraction that counts as 0.
whole_(N) :- ( var(N) -> known_(N), integer(N) ; known_(N) ).

% A and B are made of each other's parts and of constants.
related_(A, B) :- ( ground(A) -> known_(B) ; derived_(B, A) ).
