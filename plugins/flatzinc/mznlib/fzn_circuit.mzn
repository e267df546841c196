include "cinch_natives.mzn";

predicate fzn_circuit(array[int] of var int: x) =
  if length(x) = 0 then true else cinch_circuit(x, min(index_set(x))) endif;
