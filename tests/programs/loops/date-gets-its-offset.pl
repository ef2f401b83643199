%query: p.
%expect: not-YES
%loops: p.
% The parts of a date that are left open are filled in.
p :- date_time_stamp(date(2020, 1, 1, 0, 0, 0, O, _, _), _), nonvar(O), spin.
spin :- spin.
