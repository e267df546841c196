\ Jobs on four identical machines, with a bonus for some pairs that share one, and lot sizes for a common part.
\ The launcher solves it to learn which classes a solve loads, so it should have symmetry, gates and a network.
Minimize
 cost: 9 span - 3 both1_1 - 3 both1_2 - 3 both1_3 - 3 both1_4 - 5 both3_1 - 5 both3_2 - 5 both3_3 - 5 both3_4 -
   6 both4_1 - 6 both4_2 - 6 both4_3 - 6 both4_4 - 7 both5_1 - 7 both5_2 - 7 both5_3 - 7 both5_4 + 102 setup1 +
   stock1 + 6 buy1 + 113 setup2 + stock2 + 7 buy2 + 83 setup3 + stock3 + 8 buy3 + 114 setup4 + stock4 + 7 buy4 +
   101 setup5 + stock5 + 8 buy5 + 117 setup6 + stock6 + 8 buy6 + 91 setup7 + stock7 + 8 buy7 + 129 setup8 +
   stock8 + 7 buy8
Subject To
 job1: on1_1 + on1_2 + on1_3 + on1_4 = 1
 job2: on2_1 + on2_2 + on2_3 + on2_4 = 1
 job3: on3_1 + on3_2 + on3_3 + on3_4 = 1
 job4: on4_1 + on4_2 + on4_3 + on4_4 = 1
 job5: on5_1 + on5_2 + on5_3 + on5_4 = 1
 job6: on6_1 + on6_2 + on6_3 + on6_4 = 1
 job7: on7_1 + on7_2 + on7_3 + on7_4 = 1
 job8: on8_1 + on8_2 + on8_3 + on8_4 = 1
 job9: on9_1 + on9_2 + on9_3 + on9_4 = 1
 job10: on10_1 + on10_2 + on10_3 + on10_4 = 1
 job11: on11_1 + on11_2 + on11_3 + on11_4 = 1
 load1: 18 on1_1 + 20 on2_1 + 14 on3_1 + 34 on4_1 + 23 on5_1 + 26 on6_1 + 15 on7_1 + 13 on8_1 + 13 on9_1 + 11
   on10_1 + 23 on11_1 - span <= 0
 load2: 18 on1_2 + 20 on2_2 + 14 on3_2 + 34 on4_2 + 23 on5_2 + 26 on6_2 + 15 on7_2 + 13 on8_2 + 13 on9_2 + 11
   on10_2 + 23 on11_2 - span <= 0
 load3: 18 on1_3 + 20 on2_3 + 14 on3_3 + 34 on4_3 + 23 on5_3 + 26 on6_3 + 15 on7_3 + 13 on8_3 + 13 on9_3 + 11
   on10_3 + 23 on11_3 - span <= 0
 load4: 18 on1_4 + 20 on2_4 + 14 on3_4 + 34 on4_4 + 23 on5_4 + 26 on6_4 + 15 on7_4 + 13 on8_4 + 13 on9_4 + 11
   on10_4 + 23 on11_4 - span <= 0
 both1_1 - on1_1 <= 0
 both1_1 - on2_1 <= 0
 on1_1 + on2_1 - both1_1 <= 1
 both1_2 - on1_2 <= 0
 both1_2 - on2_2 <= 0
 on1_2 + on2_2 - both1_2 <= 1
 both1_3 - on1_3 <= 0
 both1_3 - on2_3 <= 0
 on1_3 + on2_3 - both1_3 <= 1
 both1_4 - on1_4 <= 0
 both1_4 - on2_4 <= 0
 on1_4 + on2_4 - both1_4 <= 1
 both3_1 - on3_1 <= 0
 both3_1 - on6_1 <= 0
 on3_1 + on6_1 - both3_1 <= 1
 both3_2 - on3_2 <= 0
 both3_2 - on6_2 <= 0
 on3_2 + on6_2 - both3_2 <= 1
 both3_3 - on3_3 <= 0
 both3_3 - on6_3 <= 0
 on3_3 + on6_3 - both3_3 <= 1
 both3_4 - on3_4 <= 0
 both3_4 - on6_4 <= 0
 on3_4 + on6_4 - both3_4 <= 1
 both4_1 - on4_1 <= 0
 both4_1 - on8_1 <= 0
 on4_1 + on8_1 - both4_1 <= 1
 both4_2 - on4_2 <= 0
 both4_2 - on8_2 <= 0
 on4_2 + on8_2 - both4_2 <= 1
 both4_3 - on4_3 <= 0
 both4_3 - on8_3 <= 0
 on4_3 + on8_3 - both4_3 <= 1
 both4_4 - on4_4 <= 0
 both4_4 - on8_4 <= 0
 on4_4 + on8_4 - both4_4 <= 1
 both5_1 - on5_1 <= 0
 both5_1 - on10_1 <= 0
 on5_1 + on10_1 - both5_1 <= 1
 both5_2 - on5_2 <= 0
 both5_2 - on10_2 <= 0
 on5_2 + on10_2 - both5_2 <= 1
 both5_3 - on5_3 <= 0
 both5_3 - on10_3 <= 0
 on5_3 + on10_3 - both5_3 <= 1
 both5_4 - on5_4 <= 0
 both5_4 - on10_4 <= 0
 on5_4 + on10_4 - both5_4 <= 1
 demand1: make1 + buy1 - stock1 = 90
 lot1: make1 - 170 setup1 <= 0
 demand2: stock1 + make2 + buy2 - stock2 = 57
 lot2: make2 - 170 setup2 <= 0
 demand3: stock2 + make3 + buy3 - stock3 = 27
 lot3: make3 - 170 setup3 <= 0
 demand4: stock3 + make4 + buy4 - stock4 = 48
 lot4: make4 - 170 setup4 <= 0
 demand5: stock4 + make5 + buy5 - stock5 = 86
 lot5: make5 - 170 setup5 <= 0
 demand6: stock5 + make6 + buy6 - stock6 = 88
 lot6: make6 - 170 setup6 <= 0
 demand7: stock6 + make7 + buy7 - stock7 = 66
 lot7: make7 - 170 setup7 <= 0
 demand8: stock7 + make8 + buy8 - stock8 = 55
 lot8: make8 - 170 setup8 <= 0
 parts: make1 + make2 + make3 + make4 + make5 + make6 + make7 + make8 - 5 span <= 40
Binaries
 on1_1 on1_2 on1_3 on1_4 on2_1 on2_2 on2_3 on2_4 on3_1 on3_2 on3_3 on3_4 on4_1 on4_2 on4_3 on4_4 on5_1 on5_2
   on5_3 on5_4 on6_1 on6_2 on6_3 on6_4 on7_1 on7_2 on7_3 on7_4 on8_1 on8_2 on8_3 on8_4 on9_1 on9_2 on9_3 on9_4
   on10_1 on10_2 on10_3 on10_4 on11_1 on11_2 on11_3 on11_4 both1_1 both1_2 both1_3 both1_4 both3_1 both3_2
   both3_3 both3_4 both4_1 both4_2 both4_3 both4_4 both5_1 both5_2 both5_3 both5_4 setup1 setup2 setup3 setup4
   setup5 setup6 setup7 setup8
End
