% Set variables and arithmetic.
var set of 1..4: chosen;
var -3..3: x;
var -2..2: y;
constraint card(chosen) = 2 /\ abs(x) in chosen;
constraint x div y + x mod y = max(x * y, -2) \/ pow(x, 3) = -sum(e in chosen)(e) - 3;
constraint xorall([x > 0, y > 0, 4 in chosen]) \/ x = y;
solve satisfy;
