% Optional tasks, tasks of duration 0, and rectangles.
include "globals.mzn";
array[1..3] of var opt 0..2: start;
array[1..2] of var 0..2: x;
var 0..1: short;
constraint cumulative(start, [2, 1, 2], [2, 1, 1], 2) /\ disjunctive(start, [1, short, 2]);
constraint disjunctive_strict(x, [short, 2]) /\ cumulative(x ++ [1], [1, 2, 1], [1, 2, 2], 3);
constraint diffn(x, [0, start[3] default 0], [2, 2], [1, 1]) /\ diffn_nonstrict(x, [0, 0], [3, 3], [short, 1]);
solve satisfy;
