%query: lineup(int,f,f).
% Why: the list has a fixed length before the walk.
avoids(_, []).
avoids(Odd, [E|Es]) :- dif(Odd, E), avoids(Odd, Es).
lineup(Size, Odd, Es) :- length(Es, Size), avoids(Odd, Es).
