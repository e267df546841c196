include "cinch_natives.mzn";

predicate fzn_cumulative_opt(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r,
                             var int: b) =
  if length(s) = 0 then true else cinch_cumulative([cinch_start(t) | t in s], d, [occurs(t) | t in s], r, b) endif;
