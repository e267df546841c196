% Sums of the literals x[i] = v, which all constraints on a variable share. The total is redundant, and propagates.
predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts) =
  let {
    set of int: covered = array2set(cover);
  } in
  forall(k in index_set(cover))(counts[k] = sum(e in x)(bool2int(e = cover[k]))) /\
  if card(covered) < length(cover) then true
  elseif forall(e in x)(has_bounds(e) /\ dom(e) subset covered) then sum(counts) = length(x)
  else sum(counts) <= length(x)
  endif;
