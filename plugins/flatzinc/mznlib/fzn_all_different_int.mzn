include "cinch_natives.mzn";

predicate fzn_all_different_int(array[int] of var int: x) = cinch_all_different(x);
