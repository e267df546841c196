% Linear floats with a disjunction, and an integer without bounds.
var 0.0..8.0: cheap;
var 0.0..8.0: rich;
var int: trucks;
constraint cheap + 3 * rich >= 12.5 /\ 4 * trucks >= cheap + rich /\ trucks <= 5;
constraint rich <= 2 \/ rich >= 6;
solve minimize cheap + 4 * rich + trucks;
output ["cost " ++ show_float(1, 2, cheap + 4 * rich + trucks) ++ "\n"];
