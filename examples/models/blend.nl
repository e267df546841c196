g3 1 1 0	# problem blend
 2 2 1 0 0	# vars, constraints, objectives, ranges, eqns
 0 0	# nonlinear constraints, objectives
 0 0	# network constraints: nonlinear, linear
 0 0 0	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0	# discrete variables: binary, integer, nonlinear (b,c,o)
 4 2	# nonzeros in Jacobian, gradients
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0	# protein
n0
C1	# weight
n0
O0 0	# cost
n1
r
2 56
1 20
b
0 0 10	# oats
2 0	# milk
k1
2
J0 2
0 4
1 8
J1 2
0 1
1 1
G0 2
0 3
1 9
