include "cinch_natives.mzn";

predicate fzn_disjunctive_opt(array[int] of var opt int: s, array[int] of var int: d) =
  cinch_disjunctive([cinch_start(t) | t in s], d, [occurs(t) | t in s], false);
