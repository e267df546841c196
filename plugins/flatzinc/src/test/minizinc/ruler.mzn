% A Golomb ruler: a first one is found at once, and the proof of the shortest is out of reach.
include "globals.mzn";
array[1..16] of var 0..400: mark;
constraint increasing(mark) /\ mark[1] = 0 /\ mark[2] > 0;
constraint all_different([mark[j] - mark[i] | i, j in index_set(mark) where i < j]);
solve :: int_search(mark, input_order, indomain_min) minimize mark[16];
