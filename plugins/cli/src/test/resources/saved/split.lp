\ Equations that the release branched on as they are, and that presolve now rewrites in a lattice basis.
Maximize
 profit: + 2 x1 + 8 x2 + 2 x3 + 18 x4 + 28 x5 + 5 x6 + 10 x7 + 14 x8 + 5 x9 + 18 x10 + 4 x11
   + 19 x12 + 10 x13 + 18 x14 + 27 x15 + 22 x16 + 6 x17 + 4 x18 + 19 x19 + 19 x20 + 21 x21 + 7 x22
Subject To
 share1: + 24 x1 + 7 x2 + 36 x3 + 46 x4 + 5 x5 + 37 x6 + 4 x7 + 40 x8 + 14 x9 + 32 x10 + 44 x11
   + 35 x12 + 28 x13 + 50 x14 + 21 x15 + 30 x16 + 38 x17 + 60 x18 + 30 x19 + 24 x20 + 20 x21 + 16 x22 = 181
 share2: + 51 x1 + 12 x2 + 45 x3 + 50 x4 + 16 x5 + 6 x6 + 37 x7 + 20 x8 + 34 x9 + 32 x10 + 57 x11
   + 22 x12 + 47 x13 + 29 x14 + 19 x15 + 39 x16 + 5 x17 + 8 x18 + 33 x19 + 27 x20 + 11 x21 + 49 x22 = 256
 share3: + 22 x1 + 10 x2 + 60 x3 + 32 x4 + 27 x5 + 3 x6 + 43 x7 + 5 x8 + 49 x9 + 36 x10 + 37 x11
   + 51 x12 + 57 x13 + 53 x14 + 21 x15 + 22 x16 + 45 x17 + 23 x18 + 39 x19 + 32 x20 + 38 x21 + 52 x22 = 330
Binaries
 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20 x21 x22
End
