% The shortest round trip through some points, by the Manhattan distance.
include "circuit.mzn";

array[int] of int: x = [0, 7, 3, 9, 2, 5, 8, 1];
array[int] of int: y = [0, 1, 8, 6, 4, 3, 9, 7];
set of int: Stop = index_set(x);

array[Stop] of var Stop: next;
var int: length = sum(i in Stop)([abs(x[i] - x[j]) + abs(y[i] - y[j]) | j in Stop][next[i]]);

constraint circuit(next);

solve :: int_search(next, first_fail, indomain_min) minimize length;

output ["length \(length): \(next)\n"];
