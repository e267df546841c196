include "cinch_natives.mzn";

% A table of the transitions ties each symbol to the states before and after it, and to its cost.
predicate fzn_cost_regular(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0,
                           set of int: F, array[int, int] of int: c, var int: C) =
  let {
    array[int] of var int: y = array1d(x);
    array[0..length(y)] of var 1..Q: state;
    array[index_set(y)] of var min(c)..max(c): cost;
    array[int] of int: transitions = [[q, s, d[q, s], c[q, s]][k] | q in 1..Q, s in 1..S where d[q, s] > 0, k in 1..4];
  } in
  state[0] = q0 /\ state[length(y)] in F /\ C = sum(cost) /\
  forall(i in index_set(y))(cinch_table([state[i - 1], y[i], state[i], cost[i]], transitions));
