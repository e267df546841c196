Minimize
 obj: - 31 x - 17 y + 5 z + [ 6 y ^ 2 + 4 x ^ 2 - 2 y * x + 2 x * z + 4 z ^ 2 ] / 2 + 7
Subject To
 disc: z + [ x ^ 2 + y ^ 2 ] <= 60
 sum: 2 x + 3 y - 2 z <= 27
Bounds
 x <= 20
 y <= 20
 -9 <= z <= 9
Generals
 x y z
End
