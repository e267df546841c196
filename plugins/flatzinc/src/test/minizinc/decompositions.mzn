% The globals that Cinch's library decomposes.
include "globals.mzn";
array[1..4] of var 0..3: x;
array[1..3] of var 1..2: y;
array[1..3] of var 0..4: counts;
var 0..9: cost;
constraint alldifferent_except_0(x) /\ value_precede(1, 3, x) /\ lex_less(x, y);
constraint global_cardinality(x ++ y, [0, 1, 2], counts);
constraint lex_lesseq([e > 0 | e in x], [e = 1 | e in y]);
constraint regular_nfa(y, 2, 2, [| {1, 2}, {1} | {}, {2} |], 1, {2});
constraint cost_regular(y, 2, 2, [| 2, 1 | 1, 2 |], 1, {1, 2}, [| 3, 0 | 1, 2 |], cost) /\ cost < 7;
solve satisfy;
