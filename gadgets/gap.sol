c An optimal schedule of the gadgets of formulas/smallest-unsat.cnf, under a gap of 1000.
c x1 and x3 are true, x2 and x4 false. That loses c4, whose trip, the eighth, waits.
o 1063
w 1 0 31 15 16 32
w 2 0 33 5 6 34
w 3 0 35 21 22 27 28 36
w 4 0 37 23 24 38
w 5 0 1 3 4 2
w 6 0 7 9 10 8
w 7 0 13 17 18 14
w 8 1000 19 21 22 20
w 9 0 25 29 30 26
