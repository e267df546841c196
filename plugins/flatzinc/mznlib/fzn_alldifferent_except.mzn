% A row for each value is stronger than a clause for each pair, and smaller unless the domains are wide.
predicate fzn_alldifferent_except(array[int] of var int: vs, set of int: S) =
  if length(vs) < 2 then true
  elseif forall(e in vs)(has_bounds(e)) /\ ub_array(vs) - lb_array(vs) <= max(200, 4 * length(vs)) then
    forall(v in dom_array(vs) diff S)(sum(e in vs)(bool2int(e = v)) <= 1)
  else
    forall(i, j in index_set(vs) where i < j)(vs[i] != vs[j] \/ vs[i] in S)
  endif;
