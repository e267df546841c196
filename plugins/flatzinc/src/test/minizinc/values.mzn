% Constraints on values, over arrays that do not start at 1.
include "globals.mzn";
array[0..4] of var 0..4: tour;
array[0..4] of var 0..4: back;
array[2..4] of var 2..4: loop;
array[1..2] of var bool: flags;
constraint circuit(tour) /\ inverse(tour, back) /\ subcircuit(loop);
constraint all_different([tour[0], loop[2] - 1, 4 - back[1]]);
constraint table([tour[1], loop[3]], [| 0, 2 | 2, 3 | 3, 3 | 4, 4 | 3, 2 |]);
constraint table(flags, [| true, false | false, false |]) /\ (flags[1] -> tour[tour[0]] = 3);
constraint regular(loop, 2, 2..4, array2d(1..2, 2..4, [1, 2, 1, 2, 2, 0]), 1, {2});
solve :: int_search(tour, first_fail, indomain_split) satisfy;
