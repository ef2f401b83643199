%query: shows(g,has(g,f)).
:- op(700, xfx, has).
:- op(750, xfx, shows).
_ shows N has int :- integer(N).
Env shows v(X) has T :- memberchk(X-T, Env).
Env shows pair(A,B) has S*T :- Env shows A has S, Env shows B has T.
