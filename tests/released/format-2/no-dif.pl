%query: lineup(int,f,f).
avoids(_, []).
avoids(Odd, [E|Es]) :- dif(Odd, E), avoids(Odd, Es).
lineup(Size, Odd, Es) :- avoids(Odd, Es), length(Es, Size).
