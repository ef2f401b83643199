%query: right_angle(f,f,f,int).
counter(0).
counter(K) :- counter(J), K is J + 1.

share(Pot, Pot, 0).
share(Pot, Mine, Yours) :- Pot > 0, Less is Pot - 1, share(Less, Mine, Y), Yours is Y + 1.
right_angle(A, B, C, Cap) :- sides(A, B, C, Cap), C*C =:= A*A + B*B.
sides(A, B, C, Cap) :-
    counter(Rim),
    share(Rim, A, Left), A > 0, A < Cap,
    share(Left, B, C), B > 0, B < Cap.
