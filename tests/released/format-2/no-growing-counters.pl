%query: pump(g,g).
pump(Tank, t(t(t(t(Pipe))))) :- pump(t(t(Tank)), t(t(Pipe))).
pump(Tank, t(t(t(e)))) :- pump(e, t(t(t(t(t(Tank)))))).
