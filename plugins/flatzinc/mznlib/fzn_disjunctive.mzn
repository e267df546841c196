include "cinch_natives.mzn";

predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d) =
  cinch_disjunctive(s, d, [true | t in s], false);
