\ The model of the checkpoints beside it.
Maximize
 profit: + 131 x1 + 84 x2 + 108 x3 + 61 x4 + 147 x5 + 100 x6 + 124 x7 + 77 x8 + 101 x9 + 116 x10
   + 140 x11 + 93 x12 + 117 x13 + 70 x14 + 156 x15 + 109 x16 + 133 x17 + 86 x18 + 110 x19 + 125 x20
Subject To
 weight: + 57 x1 + 23 x2 + 60 x3 + 26 x4 + 63 x5 + 29 x6 + 66 x7 + 32 x8 + 69 x9 + 35 x10
   + 72 x11 + 38 x12 + 75 x13 + 41 x14 + 78 x15 + 44 x16 + 81 x17 + 47 x18 + 84 x19 + 50 x20 <= 555
 volume: + 73 x1 + 59 x2 + 45 x3 + 31 x4 + 84 x5 + 70 x6 + 56 x7 + 42 x8 + 28 x9 + 81 x10
   + 67 x11 + 53 x12 + 39 x13 + 25 x14 + 78 x15 + 64 x16 + 50 x17 + 36 x18 + 22 x19 + 75 x20 <= 522
Binaries
 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20
End
