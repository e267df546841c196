include "cinch_natives.mzn";

predicate fzn_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b) =
  if length(s) = 0 then true else cinch_cumulative(s, d, [true | t in s], r, b) endif;
