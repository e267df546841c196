% Lexicographic order by clauses on inequalities, so that no equation is reified. `tied[i]` must be true if the
% arrays agree before position i. `on_tie` says whether it is enough that they agree to the end of the shorter one.

predicate cinch_lex(array[int] of var int: x, array[int] of var int: y, bool: on_tie) =
  let {
    int: n = min(length(x), length(y));
    array[1..n + 1] of var bool: tied;
  } in
  tied[1] /\ (on_tie \/ not tied[n + 1]) /\
  forall(i in 1..n)(clause([x[i] <= y[i]], [tied[i]]) /\ clause([x[i] < y[i], tied[i + 1]], [tied[i]]));

predicate cinch_lex(array[int] of var bool: x, array[int] of var bool: y, bool: on_tie) =
  let {
    int: n = min(length(x), length(y));
    array[1..n + 1] of var bool: tied;
  } in
  tied[1] /\ (on_tie \/ not tied[n + 1]) /\
  forall(i in 1..n)(
    clause([y[i]], [tied[i], x[i]]) /\ clause([tied[i + 1]], [tied[i], x[i]]) /\ clause([tied[i + 1], y[i]], [tied[i]]));
