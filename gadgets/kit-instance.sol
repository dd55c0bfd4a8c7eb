c An optimal schedule of formulas/smallest-unsat.cnf under gadgets/kits/short.dot.
o 36
w 1 0 1 7 8 2
w 2 0 9 11 12 10
w 3 0 15 21 22 16
w 4 0 23 25 26 24
w 5 0 29 3 4 30
w 6 0 31 13 14 32
w 7 1 33 7 8 34
w 8 0 35 17 18 36
w 9 0 37 27 28 38
