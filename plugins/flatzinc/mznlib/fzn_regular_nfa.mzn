include "cinch_natives.mzn";

% A table of the transitions ties each symbol to the states before and after it.
predicate fzn_regular_nfa(array[int] of var int: x, int: Q, int: S, array[int, int] of set of int: d,
                          int: q0, set of int: F) =
  let {
    array[int] of var int: y = array1d(x);
    array[0..length(y)] of var 1..Q: state;
    array[int] of int: transitions = [[q, s, next][k] | q in 1..Q, s in 1..S, next in d[q, s] diff {0}, k in 1..3];
  } in
  state[0] = q0 /\ state[length(y)] in F /\
  forall(i in index_set(y))(cinch_table([state[i - 1], y[i], state[i]], transitions));
