include "cinch_natives.mzn";

predicate fzn_regular_set(array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d,
                          int: q0, set of int: F) =
  cinch_regular(x, Q, min(S), array1d(d), q0, F);

% The former name, which MiniZinc still declares and expects this file to define.
predicate fzn_regular(array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d,
                      int: q0, set of int: F) =
  fzn_regular_set(x, Q, S, d, q0, F);
