% Cinch has no set variables. MiniZinc replaces each by a Boolean for every possible element.
include "nosets.mzn";

predicate array_bool_xor_reif(array[int] of var bool: x, var bool: is_odd);
