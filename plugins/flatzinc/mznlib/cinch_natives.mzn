% The global constraints that Cinch reads. FlatZinc numbers every array from 1, so `first` gives the original start.

predicate cinch_all_different(array[int] of var int: x);

% The tuples follow each other.
predicate cinch_table(array[int] of var int: x, array[int] of int: tuples);

% Each state from 1 up has a row of transitions, one for each symbol from `first` up. State 0 rejects.
predicate cinch_regular(array[int] of var int: x, int: states, int: first, array[int] of int: transitions,
                        int: start, set of int: accepting);

predicate cinch_circuit(array[int] of var int: successor, int: first);
predicate cinch_subcircuit(array[int] of var int: successor, int: first);
predicate cinch_inverse(array[int] of var int: f, int: first_of_f, array[int] of var int: g, int: first_of_g);

% If strict, a task of duration 0 may not lie inside another, nor a rectangle of area 0.
predicate cinch_disjunctive(array[int] of var int: start, array[int] of var int: duration,
                            array[int] of var bool: present, bool: strict);
predicate cinch_cumulative(array[int] of var int: start, array[int] of var int: duration,
                           array[int] of var bool: present, array[int] of var int: demand, var int: capacity);
predicate cinch_diffn(array[int] of var int: x, array[int] of var int: y,
                      array[int] of var int: width, array[int] of var int: height, bool: strict);

% The start of an optional task. If it is known to be absent, any value will do.
function var int: cinch_start(var opt int: start) =
  if is_fixed(occurs(start)) /\ not fix(occurs(start)) then 0 else deopt(start) endif;
