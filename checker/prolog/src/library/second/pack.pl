% The pack `lambda`, by Ulrich Neumerkel, where `library(lambda)` is imported and is not found.
% A parameter that is left over is an error, which the models leave open.

:- meta_predicate \(0), \(1, ?), \(2, ?, ?), \(3, ?, ?, ?), \(4, ?, ?, ?, ?).
\(Lambda) :- renewed_([], Lambda, Copy), call(Copy).
\(Lambda, A) :- renewed_([], Lambda, Copy), call(Copy, A).
\(Lambda, A, B) :- renewed_([], Lambda, Copy), call(Copy, A, B).
\(Lambda, A, B, C) :- renewed_([], Lambda, Copy), call(Copy, A, B, C).
\(Lambda, A, B, C, D) :- renewed_([], Lambda, Copy), call(Copy, A, B, C, D).

:- meta_predicate +\(?, 0), +\(?, 1, ?), +\(?, 2, ?, ?), +\(?, 3, ?, ?, ?), +\(?, 4, ?, ?, ?, ?).
+\(Free, Lambda) :- renewed_(Free, Lambda, Copy), call(Copy).
+\(Free, Lambda, A) :- renewed_(Free, Lambda, Copy), call(Copy, A).
+\(Free, Lambda, A, B) :- renewed_(Free, Lambda, Copy), call(Copy, A, B).
+\(Free, Lambda, A, B, C) :- renewed_(Free, Lambda, Copy), call(Copy, A, B, C).
+\(Free, Lambda, A, B, C, D) :- renewed_(Free, Lambda, Copy), call(Copy, A, B, C, D).

:- meta_predicate ^(?, 0, ?), ^(?, 1, ?, ?), ^(?, 2, ?, ?, ?), ^(?, 3, ?, ?, ?, ?).
^(X, Body, A) :- packed_, X = A, call(Body).
^(X, Body, A, B) :- packed_, X = A, call(Body, B).
^(X, Body, A, B, C) :- packed_, X = A, call(Body, B, C).
^(X, Body, A, B, C, D) :- packed_, X = A, call(Body, B, C, D).

renewed_(Free, Lambda, Copy) :- packed_, copy_term(Free-Lambda, Free-Copy).
packed_ :- pack_lambda_, inexact_.
