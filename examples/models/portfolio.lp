\ The least variance of at most two of three assets that earn 9%.
Minimize
 risk: [ 0.02 bonds ^ 2 + 0.04 bonds * shares + 0.12 shares ^ 2 + 0.06 shares * land + 0.1 land ^ 2 ] / 2
Subject To
 budget: bonds + shares + land = 1
 earnings: 0.04 bonds + 0.12 shares + 0.1 land >= 0.09
 count: holdsBonds + holdsShares + holdsLand <= 2
 bonds - holdsBonds <= 0
 shares - holdsShares <= 0
 land - holdsLand <= 0
Binaries
 holdsBonds holdsShares holdsLand
End
