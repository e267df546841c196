% Cinch has no set variables. MiniZinc replaces each by a Boolean for every possible element.
include "nosets.mzn";
