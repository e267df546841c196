include "cinch_natives.mzn";

% The native constraint has no negative sizes.
predicate fzn_diffn(array[int] of var int: x, array[int] of var int: y,
                    array[int] of var int: dx, array[int] of var int: dy) =
  if forall(size in array1d(dx) ++ array1d(dy))(has_bounds(size) /\ lb(size) >= 0) then
    cinch_diffn(x, y, dx, dy, true)
  else
    forall(i, j in index_set(x) where i < j)(
      x[j] - x[i] >= dx[i] \/ x[i] - x[j] >= dx[j] \/ y[j] - y[i] >= dy[i] \/ y[i] - y[j] >= dy[j])
  endif;
