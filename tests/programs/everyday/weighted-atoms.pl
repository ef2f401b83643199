%query: sr(g,g).
%expect: YES
% A shift-reduce parser: each word weighs more than what it is reduced to.
sr([s],[]).
sr(St,[W|I]) :- sr([W|St],I).
sr(St,I) :- red(St,S2), sr(S2,I).
red([vp,np|S],[s|S]). red([n,det|S],[np|S]). red([np,v|S],[vp|S]).
red([the|S],[det|S]). red([dog|S],[n|S]). red([sees|S],[v|S]). red([v|S],[vp|S]).
