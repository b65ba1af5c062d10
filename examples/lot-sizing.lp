\Problem name: lot-sizing
\ How much of each item to make in each period on one machine, at the least cost of set-ups, stock and
\ overtime. For item I in period T: make_I_T, stock_I_T, and set_up_I_T, which is 1 if any is made.
\ Made by: java -jar bench/target/bench.jar generate FOLDER --nonzeros 4000 --format lp
Minimize
 obj: + 0 make_1_1 + 3 stock_1_1 + 715 set_up_1_1 + 0 make_1_2 + 3 stock_1_2 + 715 set_up_1_2 + 0 make_1_3 + 3 stock_1_3 + 715 set_up_1_3 + 0 make_1_4 + 3 stock_1_4 + 715 set_up_1_4 + 0 make_1_5
 + 3 stock_1_5 + 715 set_up_1_5 + 0 make_1_6 + 3 stock_1_6 + 715 set_up_1_6 + 0 make_1_7 + 3 stock_1_7 + 715 set_up_1_7 + 0 make_1_8 + 3 stock_1_8 + 715 set_up_1_8 + 0 make_1_9 + 3 stock_1_9
 + 715 set_up_1_9 + 0 make_1_10 + 3 stock_1_10 + 715 set_up_1_10 + 0 make_1_11 + 3 stock_1_11 + 715 set_up_1_11 + 0 make_1_12 + 3 stock_1_12 + 715 set_up_1_12 + 0 make_1_13 + 3 stock_1_13
 + 715 set_up_1_13 + 0 make_1_14 + 3 stock_1_14 + 715 set_up_1_14 + 0 make_1_15 + 3 stock_1_15 + 715 set_up_1_15 + 0 make_1_16 + 3 stock_1_16 + 715 set_up_1_16 + 0 make_1_17 + 3 stock_1_17
 + 715 set_up_1_17 + 0 make_1_18 + 3 stock_1_18 + 715 set_up_1_18 + 0 make_1_19 + 3 stock_1_19 + 715 set_up_1_19 + 0 make_2_1 + 5 stock_2_1 + 975 set_up_2_1 + 0 make_2_2 + 5 stock_2_2 + 975 set_up_2_2
 + 0 make_2_3 + 5 stock_2_3 + 975 set_up_2_3 + 0 make_2_4 + 5 stock_2_4 + 975 set_up_2_4 + 0 make_2_5 + 5 stock_2_5 + 975 set_up_2_5 + 0 make_2_6 + 5 stock_2_6 + 975 set_up_2_6 + 0 make_2_7
 + 5 stock_2_7 + 975 set_up_2_7 + 0 make_2_8 + 5 stock_2_8 + 975 set_up_2_8 + 0 make_2_9 + 5 stock_2_9 + 975 set_up_2_9 + 0 make_2_10 + 5 stock_2_10 + 975 set_up_2_10 + 0 make_2_11 + 5 stock_2_11
 + 975 set_up_2_11 + 0 make_2_12 + 5 stock_2_12 + 975 set_up_2_12 + 0 make_2_13 + 5 stock_2_13 + 975 set_up_2_13 + 0 make_2_14 + 5 stock_2_14 + 975 set_up_2_14 + 0 make_2_15 + 5 stock_2_15
 + 975 set_up_2_15 + 0 make_2_16 + 5 stock_2_16 + 975 set_up_2_16 + 0 make_2_17 + 5 stock_2_17 + 975 set_up_2_17 + 0 make_2_18 + 5 stock_2_18 + 975 set_up_2_18 + 0 make_2_19 + 5 stock_2_19
 + 975 set_up_2_19 + 0 make_3_1 + 2 stock_3_1 + 218 set_up_3_1 + 0 make_3_2 + 2 stock_3_2 + 218 set_up_3_2 + 0 make_3_3 + 2 stock_3_3 + 218 set_up_3_3 + 0 make_3_4 + 2 stock_3_4 + 218 set_up_3_4
 + 0 make_3_5 + 2 stock_3_5 + 218 set_up_3_5 + 0 make_3_6 + 2 stock_3_6 + 218 set_up_3_6 + 0 make_3_7 + 2 stock_3_7 + 218 set_up_3_7 + 0 make_3_8 + 2 stock_3_8 + 218 set_up_3_8 + 0 make_3_9
 + 2 stock_3_9 + 218 set_up_3_9 + 0 make_3_10 + 2 stock_3_10 + 218 set_up_3_10 + 0 make_3_11 + 2 stock_3_11 + 218 set_up_3_11 + 0 make_3_12 + 2 stock_3_12 + 218 set_up_3_12 + 0 make_3_13 + 2 stock_3_13
 + 218 set_up_3_13 + 0 make_3_14 + 2 stock_3_14 + 218 set_up_3_14 + 0 make_3_15 + 2 stock_3_15 + 218 set_up_3_15 + 0 make_3_16 + 2 stock_3_16 + 218 set_up_3_16 + 0 make_3_17 + 2 stock_3_17
 + 218 set_up_3_17 + 0 make_3_18 + 2 stock_3_18 + 218 set_up_3_18 + 0 make_3_19 + 2 stock_3_19 + 218 set_up_3_19 + 0 make_4_1 + 5 stock_4_1 + 869 set_up_4_1 + 0 make_4_2 + 5 stock_4_2 + 869 set_up_4_2
 + 0 make_4_3 + 5 stock_4_3 + 869 set_up_4_3 + 0 make_4_4 + 5 stock_4_4 + 869 set_up_4_4 + 0 make_4_5 + 5 stock_4_5 + 869 set_up_4_5 + 0 make_4_6 + 5 stock_4_6 + 869 set_up_4_6 + 0 make_4_7
 + 5 stock_4_7 + 869 set_up_4_7 + 0 make_4_8 + 5 stock_4_8 + 869 set_up_4_8 + 0 make_4_9 + 5 stock_4_9 + 869 set_up_4_9 + 0 make_4_10 + 5 stock_4_10 + 869 set_up_4_10 + 0 make_4_11 + 5 stock_4_11
 + 869 set_up_4_11 + 0 make_4_12 + 5 stock_4_12 + 869 set_up_4_12 + 0 make_4_13 + 5 stock_4_13 + 869 set_up_4_13 + 0 make_4_14 + 5 stock_4_14 + 869 set_up_4_14 + 0 make_4_15 + 5 stock_4_15
 + 869 set_up_4_15 + 0 make_4_16 + 5 stock_4_16 + 869 set_up_4_16 + 0 make_4_17 + 5 stock_4_17 + 869 set_up_4_17 + 0 make_4_18 + 5 stock_4_18 + 869 set_up_4_18 + 0 make_4_19 + 5 stock_4_19
 + 869 set_up_4_19 + 0 make_5_1 + 3 stock_5_1 + 816 set_up_5_1 + 0 make_5_2 + 3 stock_5_2 + 816 set_up_5_2 + 0 make_5_3 + 3 stock_5_3 + 816 set_up_5_3 + 0 make_5_4 + 3 stock_5_4 + 816 set_up_5_4
 + 0 make_5_5 + 3 stock_5_5 + 816 set_up_5_5 + 0 make_5_6 + 3 stock_5_6 + 816 set_up_5_6 + 0 make_5_7 + 3 stock_5_7 + 816 set_up_5_7 + 0 make_5_8 + 3 stock_5_8 + 816 set_up_5_8 + 0 make_5_9
 + 3 stock_5_9 + 816 set_up_5_9 + 0 make_5_10 + 3 stock_5_10 + 816 set_up_5_10 + 0 make_5_11 + 3 stock_5_11 + 816 set_up_5_11 + 0 make_5_12 + 3 stock_5_12 + 816 set_up_5_12 + 0 make_5_13 + 3 stock_5_13
 + 816 set_up_5_13 + 0 make_5_14 + 3 stock_5_14 + 816 set_up_5_14 + 0 make_5_15 + 3 stock_5_15 + 816 set_up_5_15 + 0 make_5_16 + 3 stock_5_16 + 816 set_up_5_16 + 0 make_5_17 + 3 stock_5_17
 + 816 set_up_5_17 + 0 make_5_18 + 3 stock_5_18 + 816 set_up_5_18 + 0 make_5_19 + 3 stock_5_19 + 816 set_up_5_19 + 0 make_6_1 + 5 stock_6_1 + 610 set_up_6_1 + 0 make_6_2 + 5 stock_6_2 + 610 set_up_6_2
 + 0 make_6_3 + 5 stock_6_3 + 610 set_up_6_3 + 0 make_6_4 + 5 stock_6_4 + 610 set_up_6_4 + 0 make_6_5 + 5 stock_6_5 + 610 set_up_6_5 + 0 make_6_6 + 5 stock_6_6 + 610 set_up_6_6 + 0 make_6_7
 + 5 stock_6_7 + 610 set_up_6_7 + 0 make_6_8 + 5 stock_6_8 + 610 set_up_6_8 + 0 make_6_9 + 5 stock_6_9 + 610 set_up_6_9 + 0 make_6_10 + 5 stock_6_10 + 610 set_up_6_10 + 0 make_6_11 + 5 stock_6_11
 + 610 set_up_6_11 + 0 make_6_12 + 5 stock_6_12 + 610 set_up_6_12 + 0 make_6_13 + 5 stock_6_13 + 610 set_up_6_13 + 0 make_6_14 + 5 stock_6_14 + 610 set_up_6_14 + 0 make_6_15 + 5 stock_6_15
 + 610 set_up_6_15 + 0 make_6_16 + 5 stock_6_16 + 610 set_up_6_16 + 0 make_6_17 + 5 stock_6_17 + 610 set_up_6_17 + 0 make_6_18 + 5 stock_6_18 + 610 set_up_6_18 + 0 make_6_19 + 5 stock_6_19
 + 610 set_up_6_19 + 0 make_7_1 + 5 stock_7_1 + 916 set_up_7_1 + 0 make_7_2 + 5 stock_7_2 + 916 set_up_7_2 + 0 make_7_3 + 5 stock_7_3 + 916 set_up_7_3 + 0 make_7_4 + 5 stock_7_4 + 916 set_up_7_4
 + 0 make_7_5 + 5 stock_7_5 + 916 set_up_7_5 + 0 make_7_6 + 5 stock_7_6 + 916 set_up_7_6 + 0 make_7_7 + 5 stock_7_7 + 916 set_up_7_7 + 0 make_7_8 + 5 stock_7_8 + 916 set_up_7_8 + 0 make_7_9
 + 5 stock_7_9 + 916 set_up_7_9 + 0 make_7_10 + 5 stock_7_10 + 916 set_up_7_10 + 0 make_7_11 + 5 stock_7_11 + 916 set_up_7_11 + 0 make_7_12 + 5 stock_7_12 + 916 set_up_7_12 + 0 make_7_13 + 5 stock_7_13
 + 916 set_up_7_13 + 0 make_7_14 + 5 stock_7_14 + 916 set_up_7_14 + 0 make_7_15 + 5 stock_7_15 + 916 set_up_7_15 + 0 make_7_16 + 5 stock_7_16 + 916 set_up_7_16 + 0 make_7_17 + 5 stock_7_17
 + 916 set_up_7_17 + 0 make_7_18 + 5 stock_7_18 + 916 set_up_7_18 + 0 make_7_19 + 5 stock_7_19 + 916 set_up_7_19 + 0 make_8_1 + 3 stock_8_1 + 304 set_up_8_1 + 0 make_8_2 + 3 stock_8_2 + 304 set_up_8_2
 + 0 make_8_3 + 3 stock_8_3 + 304 set_up_8_3 + 0 make_8_4 + 3 stock_8_4 + 304 set_up_8_4 + 0 make_8_5 + 3 stock_8_5 + 304 set_up_8_5 + 0 make_8_6 + 3 stock_8_6 + 304 set_up_8_6 + 0 make_8_7
 + 3 stock_8_7 + 304 set_up_8_7 + 0 make_8_8 + 3 stock_8_8 + 304 set_up_8_8 + 0 make_8_9 + 3 stock_8_9 + 304 set_up_8_9 + 0 make_8_10 + 3 stock_8_10 + 304 set_up_8_10 + 0 make_8_11 + 3 stock_8_11
 + 304 set_up_8_11 + 0 make_8_12 + 3 stock_8_12 + 304 set_up_8_12 + 0 make_8_13 + 3 stock_8_13 + 304 set_up_8_13 + 0 make_8_14 + 3 stock_8_14 + 304 set_up_8_14 + 0 make_8_15 + 3 stock_8_15
 + 304 set_up_8_15 + 0 make_8_16 + 3 stock_8_16 + 304 set_up_8_16 + 0 make_8_17 + 3 stock_8_17 + 304 set_up_8_17 + 0 make_8_18 + 3 stock_8_18 + 304 set_up_8_18 + 0 make_8_19 + 3 stock_8_19
 + 304 set_up_8_19 + 0 make_9_1 + 5 stock_9_1 + 688 set_up_9_1 + 0 make_9_2 + 5 stock_9_2 + 688 set_up_9_2 + 0 make_9_3 + 5 stock_9_3 + 688 set_up_9_3 + 0 make_9_4 + 5 stock_9_4 + 688 set_up_9_4
 + 0 make_9_5 + 5 stock_9_5 + 688 set_up_9_5 + 0 make_9_6 + 5 stock_9_6 + 688 set_up_9_6 + 0 make_9_7 + 5 stock_9_7 + 688 set_up_9_7 + 0 make_9_8 + 5 stock_9_8 + 688 set_up_9_8 + 0 make_9_9
 + 5 stock_9_9 + 688 set_up_9_9 + 0 make_9_10 + 5 stock_9_10 + 688 set_up_9_10 + 0 make_9_11 + 5 stock_9_11 + 688 set_up_9_11 + 0 make_9_12 + 5 stock_9_12 + 688 set_up_9_12 + 0 make_9_13 + 5 stock_9_13
 + 688 set_up_9_13 + 0 make_9_14 + 5 stock_9_14 + 688 set_up_9_14 + 0 make_9_15 + 5 stock_9_15 + 688 set_up_9_15 + 0 make_9_16 + 5 stock_9_16 + 688 set_up_9_16 + 0 make_9_17 + 5 stock_9_17
 + 688 set_up_9_17 + 0 make_9_18 + 5 stock_9_18 + 688 set_up_9_18 + 0 make_9_19 + 5 stock_9_19 + 688 set_up_9_19 + 0 make_10_1 + stock_10_1 + 461 set_up_10_1 + 0 make_10_2 + stock_10_2
 + 461 set_up_10_2 + 0 make_10_3 + stock_10_3 + 461 set_up_10_3 + 0 make_10_4 + stock_10_4 + 461 set_up_10_4 + 0 make_10_5 + stock_10_5 + 461 set_up_10_5 + 0 make_10_6 + stock_10_6 + 461 set_up_10_6
 + 0 make_10_7 + stock_10_7 + 461 set_up_10_7 + 0 make_10_8 + stock_10_8 + 461 set_up_10_8 + 0 make_10_9 + stock_10_9 + 461 set_up_10_9 + 0 make_10_10 + stock_10_10 + 461 set_up_10_10 + 0 make_10_11
 + stock_10_11 + 461 set_up_10_11 + 0 make_10_12 + stock_10_12 + 461 set_up_10_12 + 0 make_10_13 + stock_10_13 + 461 set_up_10_13 + 0 make_10_14 + stock_10_14 + 461 set_up_10_14 + 0 make_10_15
 + stock_10_15 + 461 set_up_10_15 + 0 make_10_16 + stock_10_16 + 461 set_up_10_16 + 0 make_10_17 + stock_10_17 + 461 set_up_10_17 + 0 make_10_18 + stock_10_18 + 461 set_up_10_18 + 0 make_10_19
 + stock_10_19 + 461 set_up_10_19 + 0 make_11_1 + 3 stock_11_1 + 716 set_up_11_1 + 0 make_11_2 + 3 stock_11_2 + 716 set_up_11_2 + 0 make_11_3 + 3 stock_11_3 + 716 set_up_11_3 + 0 make_11_4
 + 3 stock_11_4 + 716 set_up_11_4 + 0 make_11_5 + 3 stock_11_5 + 716 set_up_11_5 + 0 make_11_6 + 3 stock_11_6 + 716 set_up_11_6 + 0 make_11_7 + 3 stock_11_7 + 716 set_up_11_7 + 0 make_11_8
 + 3 stock_11_8 + 716 set_up_11_8 + 0 make_11_9 + 3 stock_11_9 + 716 set_up_11_9 + 0 make_11_10 + 3 stock_11_10 + 716 set_up_11_10 + 0 make_11_11 + 3 stock_11_11 + 716 set_up_11_11 + 0 make_11_12
 + 3 stock_11_12 + 716 set_up_11_12 + 0 make_11_13 + 3 stock_11_13 + 716 set_up_11_13 + 0 make_11_14 + 3 stock_11_14 + 716 set_up_11_14 + 0 make_11_15 + 3 stock_11_15 + 716 set_up_11_15 + 0 make_11_16
 + 3 stock_11_16 + 716 set_up_11_16 + 0 make_11_17 + 3 stock_11_17 + 716 set_up_11_17 + 0 make_11_18 + 3 stock_11_18 + 716 set_up_11_18 + 0 make_11_19 + 3 stock_11_19 + 716 set_up_11_19 + 0 make_12_1
 + 5 stock_12_1 + 712 set_up_12_1 + 0 make_12_2 + 5 stock_12_2 + 712 set_up_12_2 + 0 make_12_3 + 5 stock_12_3 + 712 set_up_12_3 + 0 make_12_4 + 5 stock_12_4 + 712 set_up_12_4 + 0 make_12_5
 + 5 stock_12_5 + 712 set_up_12_5 + 0 make_12_6 + 5 stock_12_6 + 712 set_up_12_6 + 0 make_12_7 + 5 stock_12_7 + 712 set_up_12_7 + 0 make_12_8 + 5 stock_12_8 + 712 set_up_12_8 + 0 make_12_9
 + 5 stock_12_9 + 712 set_up_12_9 + 0 make_12_10 + 5 stock_12_10 + 712 set_up_12_10 + 0 make_12_11 + 5 stock_12_11 + 712 set_up_12_11 + 0 make_12_12 + 5 stock_12_12 + 712 set_up_12_12 + 0 make_12_13
 + 5 stock_12_13 + 712 set_up_12_13 + 0 make_12_14 + 5 stock_12_14 + 712 set_up_12_14 + 0 make_12_15 + 5 stock_12_15 + 712 set_up_12_15 + 0 make_12_16 + 5 stock_12_16 + 712 set_up_12_16 + 0 make_12_17
 + 5 stock_12_17 + 712 set_up_12_17 + 0 make_12_18 + 5 stock_12_18 + 712 set_up_12_18 + 0 make_12_19 + 5 stock_12_19 + 712 set_up_12_19 + 0 make_13_1 + 5 stock_13_1 + 305 set_up_13_1 + 0 make_13_2
 + 5 stock_13_2 + 305 set_up_13_2 + 0 make_13_3 + 5 stock_13_3 + 305 set_up_13_3 + 0 make_13_4 + 5 stock_13_4 + 305 set_up_13_4 + 0 make_13_5 + 5 stock_13_5 + 305 set_up_13_5 + 0 make_13_6
 + 5 stock_13_6 + 305 set_up_13_6 + 0 make_13_7 + 5 stock_13_7 + 305 set_up_13_7 + 0 make_13_8 + 5 stock_13_8 + 305 set_up_13_8 + 0 make_13_9 + 5 stock_13_9 + 305 set_up_13_9 + 0 make_13_10
 + 5 stock_13_10 + 305 set_up_13_10 + 0 make_13_11 + 5 stock_13_11 + 305 set_up_13_11 + 0 make_13_12 + 5 stock_13_12 + 305 set_up_13_12 + 0 make_13_13 + 5 stock_13_13 + 305 set_up_13_13 + 0 make_13_14
 + 5 stock_13_14 + 305 set_up_13_14 + 0 make_13_15 + 5 stock_13_15 + 305 set_up_13_15 + 0 make_13_16 + 5 stock_13_16 + 305 set_up_13_16 + 0 make_13_17 + 5 stock_13_17 + 305 set_up_13_17 + 0 make_13_18
 + 5 stock_13_18 + 305 set_up_13_18 + 0 make_13_19 + 5 stock_13_19 + 305 set_up_13_19 + 0 make_14_1 + stock_14_1 + 277 set_up_14_1 + 0 make_14_2 + stock_14_2 + 277 set_up_14_2 + 0 make_14_3
 + stock_14_3 + 277 set_up_14_3 + 0 make_14_4 + stock_14_4 + 277 set_up_14_4 + 0 make_14_5 + stock_14_5 + 277 set_up_14_5 + 0 make_14_6 + stock_14_6 + 277 set_up_14_6 + 0 make_14_7 + stock_14_7
 + 277 set_up_14_7 + 0 make_14_8 + stock_14_8 + 277 set_up_14_8 + 0 make_14_9 + stock_14_9 + 277 set_up_14_9 + 0 make_14_10 + stock_14_10 + 277 set_up_14_10 + 0 make_14_11 + stock_14_11
 + 277 set_up_14_11 + 0 make_14_12 + stock_14_12 + 277 set_up_14_12 + 0 make_14_13 + stock_14_13 + 277 set_up_14_13 + 0 make_14_14 + stock_14_14 + 277 set_up_14_14 + 0 make_14_15 + stock_14_15
 + 277 set_up_14_15 + 0 make_14_16 + stock_14_16 + 277 set_up_14_16 + 0 make_14_17 + stock_14_17 + 277 set_up_14_17 + 0 make_14_18 + stock_14_18 + 277 set_up_14_18 + 0 make_14_19 + stock_14_19
 + 277 set_up_14_19 + 0 make_15_1 + 3 stock_15_1 + 977 set_up_15_1 + 0 make_15_2 + 3 stock_15_2 + 977 set_up_15_2 + 0 make_15_3 + 3 stock_15_3 + 977 set_up_15_3 + 0 make_15_4 + 3 stock_15_4
 + 977 set_up_15_4 + 0 make_15_5 + 3 stock_15_5 + 977 set_up_15_5 + 0 make_15_6 + 3 stock_15_6 + 977 set_up_15_6 + 0 make_15_7 + 3 stock_15_7 + 977 set_up_15_7 + 0 make_15_8 + 3 stock_15_8
 + 977 set_up_15_8 + 0 make_15_9 + 3 stock_15_9 + 977 set_up_15_9 + 0 make_15_10 + 3 stock_15_10 + 977 set_up_15_10 + 0 make_15_11 + 3 stock_15_11 + 977 set_up_15_11 + 0 make_15_12 + 3 stock_15_12
 + 977 set_up_15_12 + 0 make_15_13 + 3 stock_15_13 + 977 set_up_15_13 + 0 make_15_14 + 3 stock_15_14 + 977 set_up_15_14 + 0 make_15_15 + 3 stock_15_15 + 977 set_up_15_15 + 0 make_15_16 + 3 stock_15_16
 + 977 set_up_15_16 + 0 make_15_17 + 3 stock_15_17 + 977 set_up_15_17 + 0 make_15_18 + 3 stock_15_18 + 977 set_up_15_18 + 0 make_15_19 + 3 stock_15_19 + 977 set_up_15_19 + 0 make_16_1 + stock_16_1
 + 308 set_up_16_1 + 0 make_16_2 + stock_16_2 + 308 set_up_16_2 + 0 make_16_3 + stock_16_3 + 308 set_up_16_3 + 0 make_16_4 + stock_16_4 + 308 set_up_16_4 + 0 make_16_5 + stock_16_5 + 308 set_up_16_5
 + 0 make_16_6 + stock_16_6 + 308 set_up_16_6 + 0 make_16_7 + stock_16_7 + 308 set_up_16_7 + 0 make_16_8 + stock_16_8 + 308 set_up_16_8 + 0 make_16_9 + stock_16_9 + 308 set_up_16_9 + 0 make_16_10
 + stock_16_10 + 308 set_up_16_10 + 0 make_16_11 + stock_16_11 + 308 set_up_16_11 + 0 make_16_12 + stock_16_12 + 308 set_up_16_12 + 0 make_16_13 + stock_16_13 + 308 set_up_16_13 + 0 make_16_14
 + stock_16_14 + 308 set_up_16_14 + 0 make_16_15 + stock_16_15 + 308 set_up_16_15 + 0 make_16_16 + stock_16_16 + 308 set_up_16_16 + 0 make_16_17 + stock_16_17 + 308 set_up_16_17 + 0 make_16_18
 + stock_16_18 + 308 set_up_16_18 + 0 make_16_19 + stock_16_19 + 308 set_up_16_19 + 0 make_17_1 + stock_17_1 + 864 set_up_17_1 + 0 make_17_2 + stock_17_2 + 864 set_up_17_2 + 0 make_17_3 + stock_17_3
 + 864 set_up_17_3 + 0 make_17_4 + stock_17_4 + 864 set_up_17_4 + 0 make_17_5 + stock_17_5 + 864 set_up_17_5 + 0 make_17_6 + stock_17_6 + 864 set_up_17_6 + 0 make_17_7 + stock_17_7 + 864 set_up_17_7
 + 0 make_17_8 + stock_17_8 + 864 set_up_17_8 + 0 make_17_9 + stock_17_9 + 864 set_up_17_9 + 0 make_17_10 + stock_17_10 + 864 set_up_17_10 + 0 make_17_11 + stock_17_11 + 864 set_up_17_11 + 0 make_17_12
 + stock_17_12 + 864 set_up_17_12 + 0 make_17_13 + stock_17_13 + 864 set_up_17_13 + 0 make_17_14 + stock_17_14 + 864 set_up_17_14 + 0 make_17_15 + stock_17_15 + 864 set_up_17_15 + 0 make_17_16
 + stock_17_16 + 864 set_up_17_16 + 0 make_17_17 + stock_17_17 + 864 set_up_17_17 + 0 make_17_18 + stock_17_18 + 864 set_up_17_18 + 0 make_17_19 + stock_17_19 + 864 set_up_17_19 + 0 make_18_1
 + 2 stock_18_1 + 246 set_up_18_1 + 0 make_18_2 + 2 stock_18_2 + 246 set_up_18_2 + 0 make_18_3 + 2 stock_18_3 + 246 set_up_18_3 + 0 make_18_4 + 2 stock_18_4 + 246 set_up_18_4 + 0 make_18_5
 + 2 stock_18_5 + 246 set_up_18_5 + 0 make_18_6 + 2 stock_18_6 + 246 set_up_18_6 + 0 make_18_7 + 2 stock_18_7 + 246 set_up_18_7 + 0 make_18_8 + 2 stock_18_8 + 246 set_up_18_8 + 0 make_18_9
 + 2 stock_18_9 + 246 set_up_18_9 + 0 make_18_10 + 2 stock_18_10 + 246 set_up_18_10 + 0 make_18_11 + 2 stock_18_11 + 246 set_up_18_11 + 0 make_18_12 + 2 stock_18_12 + 246 set_up_18_12 + 0 make_18_13
 + 2 stock_18_13 + 246 set_up_18_13 + 0 make_18_14 + 2 stock_18_14 + 246 set_up_18_14 + 0 make_18_15 + 2 stock_18_15 + 246 set_up_18_15 + 0 make_18_16 + 2 stock_18_16 + 246 set_up_18_16 + 0 make_18_17
 + 2 stock_18_17 + 246 set_up_18_17 + 0 make_18_18 + 2 stock_18_18 + 246 set_up_18_18 + 0 make_18_19 + 2 stock_18_19 + 246 set_up_18_19 + 0 make_19_1 + stock_19_1 + 264 set_up_19_1 + 0 make_19_2
 + stock_19_2 + 264 set_up_19_2 + 0 make_19_3 + stock_19_3 + 264 set_up_19_3 + 0 make_19_4 + stock_19_4 + 264 set_up_19_4 + 0 make_19_5 + stock_19_5 + 264 set_up_19_5 + 0 make_19_6 + stock_19_6
 + 264 set_up_19_6 + 0 make_19_7 + stock_19_7 + 264 set_up_19_7 + 0 make_19_8 + stock_19_8 + 264 set_up_19_8 + 0 make_19_9 + stock_19_9 + 264 set_up_19_9 + 0 make_19_10 + stock_19_10 + 264 set_up_19_10
 + 0 make_19_11 + stock_19_11 + 264 set_up_19_11 + 0 make_19_12 + stock_19_12 + 264 set_up_19_12 + 0 make_19_13 + stock_19_13 + 264 set_up_19_13 + 0 make_19_14 + stock_19_14 + 264 set_up_19_14
 + 0 make_19_15 + stock_19_15 + 264 set_up_19_15 + 0 make_19_16 + stock_19_16 + 264 set_up_19_16 + 0 make_19_17 + stock_19_17 + 264 set_up_19_17 + 0 make_19_18 + stock_19_18 + 264 set_up_19_18
 + 0 make_19_19 + stock_19_19 + 264 set_up_19_19 + 0 make_20_1 + stock_20_1 + 937 set_up_20_1 + 0 make_20_2 + stock_20_2 + 937 set_up_20_2 + 0 make_20_3 + stock_20_3 + 937 set_up_20_3 + 0 make_20_4
 + stock_20_4 + 937 set_up_20_4 + 0 make_20_5 + stock_20_5 + 937 set_up_20_5 + 0 make_20_6 + stock_20_6 + 937 set_up_20_6 + 0 make_20_7 + stock_20_7 + 937 set_up_20_7 + 0 make_20_8 + stock_20_8
 + 937 set_up_20_8 + 0 make_20_9 + stock_20_9 + 937 set_up_20_9 + 0 make_20_10 + stock_20_10 + 937 set_up_20_10 + 0 make_20_11 + stock_20_11 + 937 set_up_20_11 + 0 make_20_12 + stock_20_12
 + 937 set_up_20_12 + 0 make_20_13 + stock_20_13 + 937 set_up_20_13 + 0 make_20_14 + stock_20_14 + 937 set_up_20_14 + 0 make_20_15 + stock_20_15 + 937 set_up_20_15 + 0 make_20_16 + stock_20_16
 + 937 set_up_20_16 + 0 make_20_17 + stock_20_17 + 937 set_up_20_17 + 0 make_20_18 + stock_20_18 + 937 set_up_20_18 + 0 make_20_19 + stock_20_19 + 937 set_up_20_19 + 0 make_21_1 + 5 stock_21_1
 + 983 set_up_21_1 + 0 make_21_2 + 5 stock_21_2 + 983 set_up_21_2 + 0 make_21_3 + 5 stock_21_3 + 983 set_up_21_3 + 0 make_21_4 + 5 stock_21_4 + 983 set_up_21_4 + 0 make_21_5 + 5 stock_21_5
 + 983 set_up_21_5 + 0 make_21_6 + 5 stock_21_6 + 983 set_up_21_6 + 0 make_21_7 + 5 stock_21_7 + 983 set_up_21_7 + 0 make_21_8 + 5 stock_21_8 + 983 set_up_21_8 + 0 make_21_9 + 5 stock_21_9
 + 983 set_up_21_9 + 0 make_21_10 + 5 stock_21_10 + 983 set_up_21_10 + 0 make_21_11 + 5 stock_21_11 + 983 set_up_21_11 + 0 make_21_12 + 5 stock_21_12 + 983 set_up_21_12 + 0 make_21_13 + 5 stock_21_13
 + 983 set_up_21_13 + 0 make_21_14 + 5 stock_21_14 + 983 set_up_21_14 + 0 make_21_15 + 5 stock_21_15 + 983 set_up_21_15 + 0 make_21_16 + 5 stock_21_16 + 983 set_up_21_16 + 0 make_21_17 + 5 stock_21_17
 + 983 set_up_21_17 + 0 make_21_18 + 5 stock_21_18 + 983 set_up_21_18 + 0 make_21_19 + 5 stock_21_19 + 983 set_up_21_19 + 0 make_22_1 + 4 stock_22_1 + 904 set_up_22_1 + 0 make_22_2 + 4 stock_22_2
 + 904 set_up_22_2 + 0 make_22_3 + 4 stock_22_3 + 904 set_up_22_3 + 0 make_22_4 + 4 stock_22_4 + 904 set_up_22_4 + 0 make_22_5 + 4 stock_22_5 + 904 set_up_22_5 + 0 make_22_6 + 4 stock_22_6
 + 904 set_up_22_6 + 0 make_22_7 + 4 stock_22_7 + 904 set_up_22_7 + 0 make_22_8 + 4 stock_22_8 + 904 set_up_22_8 + 0 make_22_9 + 4 stock_22_9 + 904 set_up_22_9 + 0 make_22_10 + 4 stock_22_10
 + 904 set_up_22_10 + 0 make_22_11 + 4 stock_22_11 + 904 set_up_22_11 + 0 make_22_12 + 4 stock_22_12 + 904 set_up_22_12 + 0 make_22_13 + 4 stock_22_13 + 904 set_up_22_13 + 0 make_22_14 + 4 stock_22_14
 + 904 set_up_22_14 + 0 make_22_15 + 4 stock_22_15 + 904 set_up_22_15 + 0 make_22_16 + 4 stock_22_16 + 904 set_up_22_16 + 0 make_22_17 + 4 stock_22_17 + 904 set_up_22_17 + 0 make_22_18 + 4 stock_22_18
 + 904 set_up_22_18 + 0 make_22_19 + 4 stock_22_19 + 904 set_up_22_19 + 0 make_23_1 + 5 stock_23_1 + 478 set_up_23_1 + 0 make_23_2 + 5 stock_23_2 + 478 set_up_23_2 + 0 make_23_3 + 5 stock_23_3
 + 478 set_up_23_3 + 0 make_23_4 + 5 stock_23_4 + 478 set_up_23_4 + 0 make_23_5 + 5 stock_23_5 + 478 set_up_23_5 + 0 make_23_6 + 5 stock_23_6 + 478 set_up_23_6 + 0 make_23_7 + 5 stock_23_7
 + 478 set_up_23_7 + 0 make_23_8 + 5 stock_23_8 + 478 set_up_23_8 + 0 make_23_9 + 5 stock_23_9 + 478 set_up_23_9 + 0 make_23_10 + 5 stock_23_10 + 478 set_up_23_10 + 0 make_23_11 + 5 stock_23_11
 + 478 set_up_23_11 + 0 make_23_12 + 5 stock_23_12 + 478 set_up_23_12 + 0 make_23_13 + 5 stock_23_13 + 478 set_up_23_13 + 0 make_23_14 + 5 stock_23_14 + 478 set_up_23_14 + 0 make_23_15 + 5 stock_23_15
 + 478 set_up_23_15 + 0 make_23_16 + 5 stock_23_16 + 478 set_up_23_16 + 0 make_23_17 + 5 stock_23_17 + 478 set_up_23_17 + 0 make_23_18 + 5 stock_23_18 + 478 set_up_23_18 + 0 make_23_19 + 5 stock_23_19
 + 478 set_up_23_19 + 0 make_24_1 + stock_24_1 + 324 set_up_24_1 + 0 make_24_2 + stock_24_2 + 324 set_up_24_2 + 0 make_24_3 + stock_24_3 + 324 set_up_24_3 + 0 make_24_4 + stock_24_4 + 324 set_up_24_4
 + 0 make_24_5 + stock_24_5 + 324 set_up_24_5 + 0 make_24_6 + stock_24_6 + 324 set_up_24_6 + 0 make_24_7 + stock_24_7 + 324 set_up_24_7 + 0 make_24_8 + stock_24_8 + 324 set_up_24_8 + 0 make_24_9
 + stock_24_9 + 324 set_up_24_9 + 0 make_24_10 + stock_24_10 + 324 set_up_24_10 + 0 make_24_11 + stock_24_11 + 324 set_up_24_11 + 0 make_24_12 + stock_24_12 + 324 set_up_24_12 + 0 make_24_13
 + stock_24_13 + 324 set_up_24_13 + 0 make_24_14 + stock_24_14 + 324 set_up_24_14 + 0 make_24_15 + stock_24_15 + 324 set_up_24_15 + 0 make_24_16 + stock_24_16 + 324 set_up_24_16 + 0 make_24_17
 + stock_24_17 + 324 set_up_24_17 + 0 make_24_18 + stock_24_18 + 324 set_up_24_18 + 0 make_24_19 + stock_24_19 + 324 set_up_24_19 + 0 make_25_1 + 5 stock_25_1 + 635 set_up_25_1 + 0 make_25_2
 + 5 stock_25_2 + 635 set_up_25_2 + 0 make_25_3 + 5 stock_25_3 + 635 set_up_25_3 + 0 make_25_4 + 5 stock_25_4 + 635 set_up_25_4 + 0 make_25_5 + 5 stock_25_5 + 635 set_up_25_5 + 0 make_25_6
 + 5 stock_25_6 + 635 set_up_25_6 + 0 make_25_7 + 5 stock_25_7 + 635 set_up_25_7 + 0 make_25_8 + 5 stock_25_8 + 635 set_up_25_8 + 0 make_25_9 + 5 stock_25_9 + 635 set_up_25_9 + 0 make_25_10
 + 5 stock_25_10 + 635 set_up_25_10 + 0 make_25_11 + 5 stock_25_11 + 635 set_up_25_11 + 0 make_25_12 + 5 stock_25_12 + 635 set_up_25_12 + 0 make_25_13 + 5 stock_25_13 + 635 set_up_25_13 + 0 make_25_14
 + 5 stock_25_14 + 635 set_up_25_14 + 0 make_25_15 + 5 stock_25_15 + 635 set_up_25_15 + 0 make_25_16 + 5 stock_25_16 + 635 set_up_25_16 + 0 make_25_17 + 5 stock_25_17 + 635 set_up_25_17 + 0 make_25_18
 + 5 stock_25_18 + 635 set_up_25_18 + 0 make_25_19 + 5 stock_25_19 + 635 set_up_25_19 + 0 make_26_1 + 3 stock_26_1 + 849 set_up_26_1 + 0 make_26_2 + 3 stock_26_2 + 849 set_up_26_2 + 0 make_26_3
 + 3 stock_26_3 + 849 set_up_26_3 + 0 make_26_4 + 3 stock_26_4 + 849 set_up_26_4 + 0 make_26_5 + 3 stock_26_5 + 849 set_up_26_5 + 0 make_26_6 + 3 stock_26_6 + 849 set_up_26_6 + 0 make_26_7
 + 3 stock_26_7 + 849 set_up_26_7 + 0 make_26_8 + 3 stock_26_8 + 849 set_up_26_8 + 0 make_26_9 + 3 stock_26_9 + 849 set_up_26_9 + 0 make_26_10 + 3 stock_26_10 + 849 set_up_26_10 + 0 make_26_11
 + 3 stock_26_11 + 849 set_up_26_11 + 0 make_26_12 + 3 stock_26_12 + 849 set_up_26_12 + 0 make_26_13 + 3 stock_26_13 + 849 set_up_26_13 + 0 make_26_14 + 3 stock_26_14 + 849 set_up_26_14 + 0 make_26_15
 + 3 stock_26_15 + 849 set_up_26_15 + 0 make_26_16 + 3 stock_26_16 + 849 set_up_26_16 + 0 make_26_17 + 3 stock_26_17 + 849 set_up_26_17 + 0 make_26_18 + 3 stock_26_18 + 849 set_up_26_18 + 0 make_26_19
 + 3 stock_26_19 + 849 set_up_26_19 + 0 make_27_1 + 5 stock_27_1 + 902 set_up_27_1 + 0 make_27_2 + 5 stock_27_2 + 902 set_up_27_2 + 0 make_27_3 + 5 stock_27_3 + 902 set_up_27_3 + 0 make_27_4
 + 5 stock_27_4 + 902 set_up_27_4 + 0 make_27_5 + 5 stock_27_5 + 902 set_up_27_5 + 0 make_27_6 + 5 stock_27_6 + 902 set_up_27_6 + 0 make_27_7 + 5 stock_27_7 + 902 set_up_27_7 + 0 make_27_8
 + 5 stock_27_8 + 902 set_up_27_8 + 0 make_27_9 + 5 stock_27_9 + 902 set_up_27_9 + 0 make_27_10 + 5 stock_27_10 + 902 set_up_27_10 + 0 make_27_11 + 5 stock_27_11 + 902 set_up_27_11 + 0 make_27_12
 + 5 stock_27_12 + 902 set_up_27_12 + 0 make_27_13 + 5 stock_27_13 + 902 set_up_27_13 + 0 make_27_14 + 5 stock_27_14 + 902 set_up_27_14 + 0 make_27_15 + 5 stock_27_15 + 902 set_up_27_15 + 0 make_27_16
 + 5 stock_27_16 + 902 set_up_27_16 + 0 make_27_17 + 5 stock_27_17 + 902 set_up_27_17 + 0 make_27_18 + 5 stock_27_18 + 902 set_up_27_18 + 0 make_27_19 + 5 stock_27_19 + 902 set_up_27_19 + 0 make_28_1
 + 3 stock_28_1 + 904 set_up_28_1 + 0 make_28_2 + 3 stock_28_2 + 904 set_up_28_2 + 0 make_28_3 + 3 stock_28_3 + 904 set_up_28_3 + 0 make_28_4 + 3 stock_28_4 + 904 set_up_28_4 + 0 make_28_5
 + 3 stock_28_5 + 904 set_up_28_5 + 0 make_28_6 + 3 stock_28_6 + 904 set_up_28_6 + 0 make_28_7 + 3 stock_28_7 + 904 set_up_28_7 + 0 make_28_8 + 3 stock_28_8 + 904 set_up_28_8 + 0 make_28_9
 + 3 stock_28_9 + 904 set_up_28_9 + 0 make_28_10 + 3 stock_28_10 + 904 set_up_28_10 + 0 make_28_11 + 3 stock_28_11 + 904 set_up_28_11 + 0 make_28_12 + 3 stock_28_12 + 904 set_up_28_12 + 0 make_28_13
 + 3 stock_28_13 + 904 set_up_28_13 + 0 make_28_14 + 3 stock_28_14 + 904 set_up_28_14 + 0 make_28_15 + 3 stock_28_15 + 904 set_up_28_15 + 0 make_28_16 + 3 stock_28_16 + 904 set_up_28_16 + 0 make_28_17
 + 3 stock_28_17 + 904 set_up_28_17 + 0 make_28_18 + 3 stock_28_18 + 904 set_up_28_18 + 0 make_28_19 + 3 stock_28_19 + 904 set_up_28_19 + 0 make_29_1 + 4 stock_29_1 + 654 set_up_29_1 + 0 make_29_2
 + 4 stock_29_2 + 654 set_up_29_2 + 0 make_29_3 + 4 stock_29_3 + 654 set_up_29_3 + 0 make_29_4 + 4 stock_29_4 + 654 set_up_29_4 + 0 make_29_5 + 4 stock_29_5 + 654 set_up_29_5 + 0 make_29_6
 + 4 stock_29_6 + 654 set_up_29_6 + 0 make_29_7 + 4 stock_29_7 + 654 set_up_29_7 + 0 make_29_8 + 4 stock_29_8 + 654 set_up_29_8 + 0 make_29_9 + 4 stock_29_9 + 654 set_up_29_9 + 0 make_29_10
 + 4 stock_29_10 + 654 set_up_29_10 + 0 make_29_11 + 4 stock_29_11 + 654 set_up_29_11 + 0 make_29_12 + 4 stock_29_12 + 654 set_up_29_12 + 0 make_29_13 + 4 stock_29_13 + 654 set_up_29_13 + 0 make_29_14
 + 4 stock_29_14 + 654 set_up_29_14 + 0 make_29_15 + 4 stock_29_15 + 654 set_up_29_15 + 0 make_29_16 + 4 stock_29_16 + 654 set_up_29_16 + 0 make_29_17 + 4 stock_29_17 + 654 set_up_29_17 + 0 make_29_18
 + 4 stock_29_18 + 654 set_up_29_18 + 0 make_29_19 + 4 stock_29_19 + 654 set_up_29_19 + 0 make_30_1 + 5 stock_30_1 + 357 set_up_30_1 + 0 make_30_2 + 5 stock_30_2 + 357 set_up_30_2 + 0 make_30_3
 + 5 stock_30_3 + 357 set_up_30_3 + 0 make_30_4 + 5 stock_30_4 + 357 set_up_30_4 + 0 make_30_5 + 5 stock_30_5 + 357 set_up_30_5 + 0 make_30_6 + 5 stock_30_6 + 357 set_up_30_6 + 0 make_30_7
 + 5 stock_30_7 + 357 set_up_30_7 + 0 make_30_8 + 5 stock_30_8 + 357 set_up_30_8 + 0 make_30_9 + 5 stock_30_9 + 357 set_up_30_9 + 0 make_30_10 + 5 stock_30_10 + 357 set_up_30_10 + 0 make_30_11
 + 5 stock_30_11 + 357 set_up_30_11 + 0 make_30_12 + 5 stock_30_12 + 357 set_up_30_12 + 0 make_30_13 + 5 stock_30_13 + 357 set_up_30_13 + 0 make_30_14 + 5 stock_30_14 + 357 set_up_30_14 + 0 make_30_15
 + 5 stock_30_15 + 357 set_up_30_15 + 0 make_30_16 + 5 stock_30_16 + 357 set_up_30_16 + 0 make_30_17 + 5 stock_30_17 + 357 set_up_30_17 + 0 make_30_18 + 5 stock_30_18 + 357 set_up_30_18 + 0 make_30_19
 + 5 stock_30_19 + 357 set_up_30_19 + 100 overtime_1 + 100 overtime_2 + 100 overtime_3 + 100 overtime_4 + 100 overtime_5 + 100 overtime_6 + 100 overtime_7 + 100 overtime_8 + 100 overtime_9
 + 100 overtime_10 + 100 overtime_11 + 100 overtime_12 + 100 overtime_13 + 100 overtime_14 + 100 overtime_15 + 100 overtime_16 + 100 overtime_17 + 100 overtime_18 + 100 overtime_19
Subject To
 machine_1: + make_1_1 + 22 set_up_1_1 + make_2_1 + 14 set_up_2_1 + make_3_1 + 18 set_up_3_1 + make_4_1 + 36 set_up_4_1 + make_5_1 + 35 set_up_5_1 + make_6_1 + 38 set_up_6_1 + make_7_1 + 16 set_up_7_1
 + make_8_1 + 24 set_up_8_1 + make_9_1 + 25 set_up_9_1 + make_10_1 + 41 set_up_10_1 + make_11_1 + 39 set_up_11_1 + make_12_1 + 50 set_up_12_1 + make_13_1 + 37 set_up_13_1 + make_14_1 + 16 set_up_14_1
 + make_15_1 + 22 set_up_15_1 + make_16_1 + 11 set_up_16_1 + make_17_1 + 37 set_up_17_1 + make_18_1 + 20 set_up_18_1 + make_19_1 + 33 set_up_19_1 + make_20_1 + 46 set_up_20_1 + make_21_1
 + 18 set_up_21_1 + make_22_1 + 50 set_up_22_1 + make_23_1 + 11 set_up_23_1 + make_24_1 + 22 set_up_24_1 + make_25_1 + 41 set_up_25_1 + make_26_1 + 37 set_up_26_1 + make_27_1 + 42 set_up_27_1
 + make_28_1 + 46 set_up_28_1 + make_29_1 + 26 set_up_29_1 + make_30_1 + 21 set_up_30_1 - overtime_1 <= 3300
 machine_2: + make_1_2 + 22 set_up_1_2 + make_2_2 + 14 set_up_2_2 + make_3_2 + 18 set_up_3_2 + make_4_2 + 36 set_up_4_2 + make_5_2 + 35 set_up_5_2 + make_6_2 + 38 set_up_6_2 + make_7_2 + 16 set_up_7_2
 + make_8_2 + 24 set_up_8_2 + make_9_2 + 25 set_up_9_2 + make_10_2 + 41 set_up_10_2 + make_11_2 + 39 set_up_11_2 + make_12_2 + 50 set_up_12_2 + make_13_2 + 37 set_up_13_2 + make_14_2 + 16 set_up_14_2
 + make_15_2 + 22 set_up_15_2 + make_16_2 + 11 set_up_16_2 + make_17_2 + 37 set_up_17_2 + make_18_2 + 20 set_up_18_2 + make_19_2 + 33 set_up_19_2 + make_20_2 + 46 set_up_20_2 + make_21_2
 + 18 set_up_21_2 + make_22_2 + 50 set_up_22_2 + make_23_2 + 11 set_up_23_2 + make_24_2 + 22 set_up_24_2 + make_25_2 + 41 set_up_25_2 + make_26_2 + 37 set_up_26_2 + make_27_2 + 42 set_up_27_2
 + make_28_2 + 46 set_up_28_2 + make_29_2 + 26 set_up_29_2 + make_30_2 + 21 set_up_30_2 - overtime_2 <= 3300
 machine_3: + make_1_3 + 22 set_up_1_3 + make_2_3 + 14 set_up_2_3 + make_3_3 + 18 set_up_3_3 + make_4_3 + 36 set_up_4_3 + make_5_3 + 35 set_up_5_3 + make_6_3 + 38 set_up_6_3 + make_7_3 + 16 set_up_7_3
 + make_8_3 + 24 set_up_8_3 + make_9_3 + 25 set_up_9_3 + make_10_3 + 41 set_up_10_3 + make_11_3 + 39 set_up_11_3 + make_12_3 + 50 set_up_12_3 + make_13_3 + 37 set_up_13_3 + make_14_3 + 16 set_up_14_3
 + make_15_3 + 22 set_up_15_3 + make_16_3 + 11 set_up_16_3 + make_17_3 + 37 set_up_17_3 + make_18_3 + 20 set_up_18_3 + make_19_3 + 33 set_up_19_3 + make_20_3 + 46 set_up_20_3 + make_21_3
 + 18 set_up_21_3 + make_22_3 + 50 set_up_22_3 + make_23_3 + 11 set_up_23_3 + make_24_3 + 22 set_up_24_3 + make_25_3 + 41 set_up_25_3 + make_26_3 + 37 set_up_26_3 + make_27_3 + 42 set_up_27_3
 + make_28_3 + 46 set_up_28_3 + make_29_3 + 26 set_up_29_3 + make_30_3 + 21 set_up_30_3 - overtime_3 <= 3300
 machine_4: + make_1_4 + 22 set_up_1_4 + make_2_4 + 14 set_up_2_4 + make_3_4 + 18 set_up_3_4 + make_4_4 + 36 set_up_4_4 + make_5_4 + 35 set_up_5_4 + make_6_4 + 38 set_up_6_4 + make_7_4 + 16 set_up_7_4
 + make_8_4 + 24 set_up_8_4 + make_9_4 + 25 set_up_9_4 + make_10_4 + 41 set_up_10_4 + make_11_4 + 39 set_up_11_4 + make_12_4 + 50 set_up_12_4 + make_13_4 + 37 set_up_13_4 + make_14_4 + 16 set_up_14_4
 + make_15_4 + 22 set_up_15_4 + make_16_4 + 11 set_up_16_4 + make_17_4 + 37 set_up_17_4 + make_18_4 + 20 set_up_18_4 + make_19_4 + 33 set_up_19_4 + make_20_4 + 46 set_up_20_4 + make_21_4
 + 18 set_up_21_4 + make_22_4 + 50 set_up_22_4 + make_23_4 + 11 set_up_23_4 + make_24_4 + 22 set_up_24_4 + make_25_4 + 41 set_up_25_4 + make_26_4 + 37 set_up_26_4 + make_27_4 + 42 set_up_27_4
 + make_28_4 + 46 set_up_28_4 + make_29_4 + 26 set_up_29_4 + make_30_4 + 21 set_up_30_4 - overtime_4 <= 3300
 machine_5: + make_1_5 + 22 set_up_1_5 + make_2_5 + 14 set_up_2_5 + make_3_5 + 18 set_up_3_5 + make_4_5 + 36 set_up_4_5 + make_5_5 + 35 set_up_5_5 + make_6_5 + 38 set_up_6_5 + make_7_5 + 16 set_up_7_5
 + make_8_5 + 24 set_up_8_5 + make_9_5 + 25 set_up_9_5 + make_10_5 + 41 set_up_10_5 + make_11_5 + 39 set_up_11_5 + make_12_5 + 50 set_up_12_5 + make_13_5 + 37 set_up_13_5 + make_14_5 + 16 set_up_14_5
 + make_15_5 + 22 set_up_15_5 + make_16_5 + 11 set_up_16_5 + make_17_5 + 37 set_up_17_5 + make_18_5 + 20 set_up_18_5 + make_19_5 + 33 set_up_19_5 + make_20_5 + 46 set_up_20_5 + make_21_5
 + 18 set_up_21_5 + make_22_5 + 50 set_up_22_5 + make_23_5 + 11 set_up_23_5 + make_24_5 + 22 set_up_24_5 + make_25_5 + 41 set_up_25_5 + make_26_5 + 37 set_up_26_5 + make_27_5 + 42 set_up_27_5
 + make_28_5 + 46 set_up_28_5 + make_29_5 + 26 set_up_29_5 + make_30_5 + 21 set_up_30_5 - overtime_5 <= 3300
 machine_6: + make_1_6 + 22 set_up_1_6 + make_2_6 + 14 set_up_2_6 + make_3_6 + 18 set_up_3_6 + make_4_6 + 36 set_up_4_6 + make_5_6 + 35 set_up_5_6 + make_6_6 + 38 set_up_6_6 + make_7_6 + 16 set_up_7_6
 + make_8_6 + 24 set_up_8_6 + make_9_6 + 25 set_up_9_6 + make_10_6 + 41 set_up_10_6 + make_11_6 + 39 set_up_11_6 + make_12_6 + 50 set_up_12_6 + make_13_6 + 37 set_up_13_6 + make_14_6 + 16 set_up_14_6
 + make_15_6 + 22 set_up_15_6 + make_16_6 + 11 set_up_16_6 + make_17_6 + 37 set_up_17_6 + make_18_6 + 20 set_up_18_6 + make_19_6 + 33 set_up_19_6 + make_20_6 + 46 set_up_20_6 + make_21_6
 + 18 set_up_21_6 + make_22_6 + 50 set_up_22_6 + make_23_6 + 11 set_up_23_6 + make_24_6 + 22 set_up_24_6 + make_25_6 + 41 set_up_25_6 + make_26_6 + 37 set_up_26_6 + make_27_6 + 42 set_up_27_6
 + make_28_6 + 46 set_up_28_6 + make_29_6 + 26 set_up_29_6 + make_30_6 + 21 set_up_30_6 - overtime_6 <= 3300
 machine_7: + make_1_7 + 22 set_up_1_7 + make_2_7 + 14 set_up_2_7 + make_3_7 + 18 set_up_3_7 + make_4_7 + 36 set_up_4_7 + make_5_7 + 35 set_up_5_7 + make_6_7 + 38 set_up_6_7 + make_7_7 + 16 set_up_7_7
 + make_8_7 + 24 set_up_8_7 + make_9_7 + 25 set_up_9_7 + make_10_7 + 41 set_up_10_7 + make_11_7 + 39 set_up_11_7 + make_12_7 + 50 set_up_12_7 + make_13_7 + 37 set_up_13_7 + make_14_7 + 16 set_up_14_7
 + make_15_7 + 22 set_up_15_7 + make_16_7 + 11 set_up_16_7 + make_17_7 + 37 set_up_17_7 + make_18_7 + 20 set_up_18_7 + make_19_7 + 33 set_up_19_7 + make_20_7 + 46 set_up_20_7 + make_21_7
 + 18 set_up_21_7 + make_22_7 + 50 set_up_22_7 + make_23_7 + 11 set_up_23_7 + make_24_7 + 22 set_up_24_7 + make_25_7 + 41 set_up_25_7 + make_26_7 + 37 set_up_26_7 + make_27_7 + 42 set_up_27_7
 + make_28_7 + 46 set_up_28_7 + make_29_7 + 26 set_up_29_7 + make_30_7 + 21 set_up_30_7 - overtime_7 <= 3300
 machine_8: + make_1_8 + 22 set_up_1_8 + make_2_8 + 14 set_up_2_8 + make_3_8 + 18 set_up_3_8 + make_4_8 + 36 set_up_4_8 + make_5_8 + 35 set_up_5_8 + make_6_8 + 38 set_up_6_8 + make_7_8 + 16 set_up_7_8
 + make_8_8 + 24 set_up_8_8 + make_9_8 + 25 set_up_9_8 + make_10_8 + 41 set_up_10_8 + make_11_8 + 39 set_up_11_8 + make_12_8 + 50 set_up_12_8 + make_13_8 + 37 set_up_13_8 + make_14_8 + 16 set_up_14_8
 + make_15_8 + 22 set_up_15_8 + make_16_8 + 11 set_up_16_8 + make_17_8 + 37 set_up_17_8 + make_18_8 + 20 set_up_18_8 + make_19_8 + 33 set_up_19_8 + make_20_8 + 46 set_up_20_8 + make_21_8
 + 18 set_up_21_8 + make_22_8 + 50 set_up_22_8 + make_23_8 + 11 set_up_23_8 + make_24_8 + 22 set_up_24_8 + make_25_8 + 41 set_up_25_8 + make_26_8 + 37 set_up_26_8 + make_27_8 + 42 set_up_27_8
 + make_28_8 + 46 set_up_28_8 + make_29_8 + 26 set_up_29_8 + make_30_8 + 21 set_up_30_8 - overtime_8 <= 3300
 machine_9: + make_1_9 + 22 set_up_1_9 + make_2_9 + 14 set_up_2_9 + make_3_9 + 18 set_up_3_9 + make_4_9 + 36 set_up_4_9 + make_5_9 + 35 set_up_5_9 + make_6_9 + 38 set_up_6_9 + make_7_9 + 16 set_up_7_9
 + make_8_9 + 24 set_up_8_9 + make_9_9 + 25 set_up_9_9 + make_10_9 + 41 set_up_10_9 + make_11_9 + 39 set_up_11_9 + make_12_9 + 50 set_up_12_9 + make_13_9 + 37 set_up_13_9 + make_14_9 + 16 set_up_14_9
 + make_15_9 + 22 set_up_15_9 + make_16_9 + 11 set_up_16_9 + make_17_9 + 37 set_up_17_9 + make_18_9 + 20 set_up_18_9 + make_19_9 + 33 set_up_19_9 + make_20_9 + 46 set_up_20_9 + make_21_9
 + 18 set_up_21_9 + make_22_9 + 50 set_up_22_9 + make_23_9 + 11 set_up_23_9 + make_24_9 + 22 set_up_24_9 + make_25_9 + 41 set_up_25_9 + make_26_9 + 37 set_up_26_9 + make_27_9 + 42 set_up_27_9
 + make_28_9 + 46 set_up_28_9 + make_29_9 + 26 set_up_29_9 + make_30_9 + 21 set_up_30_9 - overtime_9 <= 3300
 machine_10: + make_1_10 + 22 set_up_1_10 + make_2_10 + 14 set_up_2_10 + make_3_10 + 18 set_up_3_10 + make_4_10 + 36 set_up_4_10 + make_5_10 + 35 set_up_5_10 + make_6_10 + 38 set_up_6_10 + make_7_10
 + 16 set_up_7_10 + make_8_10 + 24 set_up_8_10 + make_9_10 + 25 set_up_9_10 + make_10_10 + 41 set_up_10_10 + make_11_10 + 39 set_up_11_10 + make_12_10 + 50 set_up_12_10 + make_13_10 + 37 set_up_13_10
 + make_14_10 + 16 set_up_14_10 + make_15_10 + 22 set_up_15_10 + make_16_10 + 11 set_up_16_10 + make_17_10 + 37 set_up_17_10 + make_18_10 + 20 set_up_18_10 + make_19_10 + 33 set_up_19_10 + make_20_10
 + 46 set_up_20_10 + make_21_10 + 18 set_up_21_10 + make_22_10 + 50 set_up_22_10 + make_23_10 + 11 set_up_23_10 + make_24_10 + 22 set_up_24_10 + make_25_10 + 41 set_up_25_10 + make_26_10
 + 37 set_up_26_10 + make_27_10 + 42 set_up_27_10 + make_28_10 + 46 set_up_28_10 + make_29_10 + 26 set_up_29_10 + make_30_10 + 21 set_up_30_10 - overtime_10 <= 3300
 machine_11: + make_1_11 + 22 set_up_1_11 + make_2_11 + 14 set_up_2_11 + make_3_11 + 18 set_up_3_11 + make_4_11 + 36 set_up_4_11 + make_5_11 + 35 set_up_5_11 + make_6_11 + 38 set_up_6_11 + make_7_11
 + 16 set_up_7_11 + make_8_11 + 24 set_up_8_11 + make_9_11 + 25 set_up_9_11 + make_10_11 + 41 set_up_10_11 + make_11_11 + 39 set_up_11_11 + make_12_11 + 50 set_up_12_11 + make_13_11 + 37 set_up_13_11
 + make_14_11 + 16 set_up_14_11 + make_15_11 + 22 set_up_15_11 + make_16_11 + 11 set_up_16_11 + make_17_11 + 37 set_up_17_11 + make_18_11 + 20 set_up_18_11 + make_19_11 + 33 set_up_19_11 + make_20_11
 + 46 set_up_20_11 + make_21_11 + 18 set_up_21_11 + make_22_11 + 50 set_up_22_11 + make_23_11 + 11 set_up_23_11 + make_24_11 + 22 set_up_24_11 + make_25_11 + 41 set_up_25_11 + make_26_11
 + 37 set_up_26_11 + make_27_11 + 42 set_up_27_11 + make_28_11 + 46 set_up_28_11 + make_29_11 + 26 set_up_29_11 + make_30_11 + 21 set_up_30_11 - overtime_11 <= 3300
 machine_12: + make_1_12 + 22 set_up_1_12 + make_2_12 + 14 set_up_2_12 + make_3_12 + 18 set_up_3_12 + make_4_12 + 36 set_up_4_12 + make_5_12 + 35 set_up_5_12 + make_6_12 + 38 set_up_6_12 + make_7_12
 + 16 set_up_7_12 + make_8_12 + 24 set_up_8_12 + make_9_12 + 25 set_up_9_12 + make_10_12 + 41 set_up_10_12 + make_11_12 + 39 set_up_11_12 + make_12_12 + 50 set_up_12_12 + make_13_12 + 37 set_up_13_12
 + make_14_12 + 16 set_up_14_12 + make_15_12 + 22 set_up_15_12 + make_16_12 + 11 set_up_16_12 + make_17_12 + 37 set_up_17_12 + make_18_12 + 20 set_up_18_12 + make_19_12 + 33 set_up_19_12 + make_20_12
 + 46 set_up_20_12 + make_21_12 + 18 set_up_21_12 + make_22_12 + 50 set_up_22_12 + make_23_12 + 11 set_up_23_12 + make_24_12 + 22 set_up_24_12 + make_25_12 + 41 set_up_25_12 + make_26_12
 + 37 set_up_26_12 + make_27_12 + 42 set_up_27_12 + make_28_12 + 46 set_up_28_12 + make_29_12 + 26 set_up_29_12 + make_30_12 + 21 set_up_30_12 - overtime_12 <= 3300
 machine_13: + make_1_13 + 22 set_up_1_13 + make_2_13 + 14 set_up_2_13 + make_3_13 + 18 set_up_3_13 + make_4_13 + 36 set_up_4_13 + make_5_13 + 35 set_up_5_13 + make_6_13 + 38 set_up_6_13 + make_7_13
 + 16 set_up_7_13 + make_8_13 + 24 set_up_8_13 + make_9_13 + 25 set_up_9_13 + make_10_13 + 41 set_up_10_13 + make_11_13 + 39 set_up_11_13 + make_12_13 + 50 set_up_12_13 + make_13_13 + 37 set_up_13_13
 + make_14_13 + 16 set_up_14_13 + make_15_13 + 22 set_up_15_13 + make_16_13 + 11 set_up_16_13 + make_17_13 + 37 set_up_17_13 + make_18_13 + 20 set_up_18_13 + make_19_13 + 33 set_up_19_13 + make_20_13
 + 46 set_up_20_13 + make_21_13 + 18 set_up_21_13 + make_22_13 + 50 set_up_22_13 + make_23_13 + 11 set_up_23_13 + make_24_13 + 22 set_up_24_13 + make_25_13 + 41 set_up_25_13 + make_26_13
 + 37 set_up_26_13 + make_27_13 + 42 set_up_27_13 + make_28_13 + 46 set_up_28_13 + make_29_13 + 26 set_up_29_13 + make_30_13 + 21 set_up_30_13 - overtime_13 <= 3300
 machine_14: + make_1_14 + 22 set_up_1_14 + make_2_14 + 14 set_up_2_14 + make_3_14 + 18 set_up_3_14 + make_4_14 + 36 set_up_4_14 + make_5_14 + 35 set_up_5_14 + make_6_14 + 38 set_up_6_14 + make_7_14
 + 16 set_up_7_14 + make_8_14 + 24 set_up_8_14 + make_9_14 + 25 set_up_9_14 + make_10_14 + 41 set_up_10_14 + make_11_14 + 39 set_up_11_14 + make_12_14 + 50 set_up_12_14 + make_13_14 + 37 set_up_13_14
 + make_14_14 + 16 set_up_14_14 + make_15_14 + 22 set_up_15_14 + make_16_14 + 11 set_up_16_14 + make_17_14 + 37 set_up_17_14 + make_18_14 + 20 set_up_18_14 + make_19_14 + 33 set_up_19_14 + make_20_14
 + 46 set_up_20_14 + make_21_14 + 18 set_up_21_14 + make_22_14 + 50 set_up_22_14 + make_23_14 + 11 set_up_23_14 + make_24_14 + 22 set_up_24_14 + make_25_14 + 41 set_up_25_14 + make_26_14
 + 37 set_up_26_14 + make_27_14 + 42 set_up_27_14 + make_28_14 + 46 set_up_28_14 + make_29_14 + 26 set_up_29_14 + make_30_14 + 21 set_up_30_14 - overtime_14 <= 3300
 machine_15: + make_1_15 + 22 set_up_1_15 + make_2_15 + 14 set_up_2_15 + make_3_15 + 18 set_up_3_15 + make_4_15 + 36 set_up_4_15 + make_5_15 + 35 set_up_5_15 + make_6_15 + 38 set_up_6_15 + make_7_15
 + 16 set_up_7_15 + make_8_15 + 24 set_up_8_15 + make_9_15 + 25 set_up_9_15 + make_10_15 + 41 set_up_10_15 + make_11_15 + 39 set_up_11_15 + make_12_15 + 50 set_up_12_15 + make_13_15 + 37 set_up_13_15
 + make_14_15 + 16 set_up_14_15 + make_15_15 + 22 set_up_15_15 + make_16_15 + 11 set_up_16_15 + make_17_15 + 37 set_up_17_15 + make_18_15 + 20 set_up_18_15 + make_19_15 + 33 set_up_19_15 + make_20_15
 + 46 set_up_20_15 + make_21_15 + 18 set_up_21_15 + make_22_15 + 50 set_up_22_15 + make_23_15 + 11 set_up_23_15 + make_24_15 + 22 set_up_24_15 + make_25_15 + 41 set_up_25_15 + make_26_15
 + 37 set_up_26_15 + make_27_15 + 42 set_up_27_15 + make_28_15 + 46 set_up_28_15 + make_29_15 + 26 set_up_29_15 + make_30_15 + 21 set_up_30_15 - overtime_15 <= 3300
 machine_16: + make_1_16 + 22 set_up_1_16 + make_2_16 + 14 set_up_2_16 + make_3_16 + 18 set_up_3_16 + make_4_16 + 36 set_up_4_16 + make_5_16 + 35 set_up_5_16 + make_6_16 + 38 set_up_6_16 + make_7_16
 + 16 set_up_7_16 + make_8_16 + 24 set_up_8_16 + make_9_16 + 25 set_up_9_16 + make_10_16 + 41 set_up_10_16 + make_11_16 + 39 set_up_11_16 + make_12_16 + 50 set_up_12_16 + make_13_16 + 37 set_up_13_16
 + make_14_16 + 16 set_up_14_16 + make_15_16 + 22 set_up_15_16 + make_16_16 + 11 set_up_16_16 + make_17_16 + 37 set_up_17_16 + make_18_16 + 20 set_up_18_16 + make_19_16 + 33 set_up_19_16 + make_20_16
 + 46 set_up_20_16 + make_21_16 + 18 set_up_21_16 + make_22_16 + 50 set_up_22_16 + make_23_16 + 11 set_up_23_16 + make_24_16 + 22 set_up_24_16 + make_25_16 + 41 set_up_25_16 + make_26_16
 + 37 set_up_26_16 + make_27_16 + 42 set_up_27_16 + make_28_16 + 46 set_up_28_16 + make_29_16 + 26 set_up_29_16 + make_30_16 + 21 set_up_30_16 - overtime_16 <= 3300
 machine_17: + make_1_17 + 22 set_up_1_17 + make_2_17 + 14 set_up_2_17 + make_3_17 + 18 set_up_3_17 + make_4_17 + 36 set_up_4_17 + make_5_17 + 35 set_up_5_17 + make_6_17 + 38 set_up_6_17 + make_7_17
 + 16 set_up_7_17 + make_8_17 + 24 set_up_8_17 + make_9_17 + 25 set_up_9_17 + make_10_17 + 41 set_up_10_17 + make_11_17 + 39 set_up_11_17 + make_12_17 + 50 set_up_12_17 + make_13_17 + 37 set_up_13_17
 + make_14_17 + 16 set_up_14_17 + make_15_17 + 22 set_up_15_17 + make_16_17 + 11 set_up_16_17 + make_17_17 + 37 set_up_17_17 + make_18_17 + 20 set_up_18_17 + make_19_17 + 33 set_up_19_17 + make_20_17
 + 46 set_up_20_17 + make_21_17 + 18 set_up_21_17 + make_22_17 + 50 set_up_22_17 + make_23_17 + 11 set_up_23_17 + make_24_17 + 22 set_up_24_17 + make_25_17 + 41 set_up_25_17 + make_26_17
 + 37 set_up_26_17 + make_27_17 + 42 set_up_27_17 + make_28_17 + 46 set_up_28_17 + make_29_17 + 26 set_up_29_17 + make_30_17 + 21 set_up_30_17 - overtime_17 <= 3300
 machine_18: + make_1_18 + 22 set_up_1_18 + make_2_18 + 14 set_up_2_18 + make_3_18 + 18 set_up_3_18 + make_4_18 + 36 set_up_4_18 + make_5_18 + 35 set_up_5_18 + make_6_18 + 38 set_up_6_18 + make_7_18
 + 16 set_up_7_18 + make_8_18 + 24 set_up_8_18 + make_9_18 + 25 set_up_9_18 + make_10_18 + 41 set_up_10_18 + make_11_18 + 39 set_up_11_18 + make_12_18 + 50 set_up_12_18 + make_13_18 + 37 set_up_13_18
 + make_14_18 + 16 set_up_14_18 + make_15_18 + 22 set_up_15_18 + make_16_18 + 11 set_up_16_18 + make_17_18 + 37 set_up_17_18 + make_18_18 + 20 set_up_18_18 + make_19_18 + 33 set_up_19_18 + make_20_18
 + 46 set_up_20_18 + make_21_18 + 18 set_up_21_18 + make_22_18 + 50 set_up_22_18 + make_23_18 + 11 set_up_23_18 + make_24_18 + 22 set_up_24_18 + make_25_18 + 41 set_up_25_18 + make_26_18
 + 37 set_up_26_18 + make_27_18 + 42 set_up_27_18 + make_28_18 + 46 set_up_28_18 + make_29_18 + 26 set_up_29_18 + make_30_18 + 21 set_up_30_18 - overtime_18 <= 3300
 machine_19: + make_1_19 + 22 set_up_1_19 + make_2_19 + 14 set_up_2_19 + make_3_19 + 18 set_up_3_19 + make_4_19 + 36 set_up_4_19 + make_5_19 + 35 set_up_5_19 + make_6_19 + 38 set_up_6_19 + make_7_19
 + 16 set_up_7_19 + make_8_19 + 24 set_up_8_19 + make_9_19 + 25 set_up_9_19 + make_10_19 + 41 set_up_10_19 + make_11_19 + 39 set_up_11_19 + make_12_19 + 50 set_up_12_19 + make_13_19 + 37 set_up_13_19
 + make_14_19 + 16 set_up_14_19 + make_15_19 + 22 set_up_15_19 + make_16_19 + 11 set_up_16_19 + make_17_19 + 37 set_up_17_19 + make_18_19 + 20 set_up_18_19 + make_19_19 + 33 set_up_19_19 + make_20_19
 + 46 set_up_20_19 + make_21_19 + 18 set_up_21_19 + make_22_19 + 50 set_up_22_19 + make_23_19 + 11 set_up_23_19 + make_24_19 + 22 set_up_24_19 + make_25_19 + 41 set_up_25_19 + make_26_19
 + 37 set_up_26_19 + make_27_19 + 42 set_up_27_19 + make_28_19 + 46 set_up_28_19 + make_29_19 + 26 set_up_29_19 + make_30_19 + 21 set_up_30_19 - overtime_19 <= 3300
 demand_1_1: + make_1_1 - stock_1_1 = 54
 only_if_set_up_1_1: + make_1_1 - 1651 set_up_1_1 <= 0
 demand_1_2: + stock_1_1 + make_1_2 - stock_1_2 = 89
 only_if_set_up_1_2: + make_1_2 - 1597 set_up_1_2 <= 0
 demand_1_3: + stock_1_2 + make_1_3 - stock_1_3 = 164
 only_if_set_up_1_3: + make_1_3 - 1508 set_up_1_3 <= 0
 demand_1_4: + stock_1_3 + make_1_4 - stock_1_4 = 175
 only_if_set_up_1_4: + make_1_4 - 1344 set_up_1_4 <= 0
 demand_1_5: + stock_1_4 + make_1_5 - stock_1_5 = 128
 only_if_set_up_1_5: + make_1_5 - 1169 set_up_1_5 <= 0
 demand_1_6: + stock_1_5 + make_1_6 - stock_1_6 = 157
 only_if_set_up_1_6: + make_1_6 - 1041 set_up_1_6 <= 0
 demand_1_7: + stock_1_6 + make_1_7 - stock_1_7 = 142
 only_if_set_up_1_7: + make_1_7 - 884 set_up_1_7 <= 0
 demand_1_8: + stock_1_7 + make_1_8 - stock_1_8 = 32
 only_if_set_up_1_8: + make_1_8 - 742 set_up_1_8 <= 0
 demand_1_9: + stock_1_8 + make_1_9 - stock_1_9 = 106
 only_if_set_up_1_9: + make_1_9 - 710 set_up_1_9 <= 0
 demand_1_10: + stock_1_9 + make_1_10 - stock_1_10 = 12
 only_if_set_up_1_10: + make_1_10 - 604 set_up_1_10 <= 0
 demand_1_11: + stock_1_10 + make_1_11 - stock_1_11 = 23
 only_if_set_up_1_11: + make_1_11 - 592 set_up_1_11 <= 0
 demand_1_12: + stock_1_11 + make_1_12 - stock_1_12 = 113
 only_if_set_up_1_12: + make_1_12 - 569 set_up_1_12 <= 0
 demand_1_13: + stock_1_12 + make_1_13 - stock_1_13 = 65
 only_if_set_up_1_13: + make_1_13 - 456 set_up_1_13 <= 0
 demand_1_14: + stock_1_13 + make_1_14 - stock_1_14 = 16
 only_if_set_up_1_14: + make_1_14 - 391 set_up_1_14 <= 0
 demand_1_15: + stock_1_14 + make_1_15 - stock_1_15 = 102
 only_if_set_up_1_15: + make_1_15 - 375 set_up_1_15 <= 0
 demand_1_16: + stock_1_15 + make_1_16 - stock_1_16 = 123
 only_if_set_up_1_16: + make_1_16 - 273 set_up_1_16 <= 0
 demand_1_17: + stock_1_16 + make_1_17 - stock_1_17 = 12
 only_if_set_up_1_17: + make_1_17 - 150 set_up_1_17 <= 0
 demand_1_18: + stock_1_17 + make_1_18 - stock_1_18 = 102
 only_if_set_up_1_18: + make_1_18 - 138 set_up_1_18 <= 0
 demand_1_19: + stock_1_18 + make_1_19 - stock_1_19 = 36
 only_if_set_up_1_19: + make_1_19 - 36 set_up_1_19 <= 0
 demand_2_1: + make_2_1 - stock_2_1 = 67
 only_if_set_up_2_1: + make_2_1 - 1767 set_up_2_1 <= 0
 demand_2_2: + stock_2_1 + make_2_2 - stock_2_2 = 56
 only_if_set_up_2_2: + make_2_2 - 1700 set_up_2_2 <= 0
 demand_2_3: + stock_2_2 + make_2_3 - stock_2_3 = 7
 only_if_set_up_2_3: + make_2_3 - 1644 set_up_2_3 <= 0
 demand_2_4: + stock_2_3 + make_2_4 - stock_2_4 = 37
 only_if_set_up_2_4: + make_2_4 - 1637 set_up_2_4 <= 0
 demand_2_5: + stock_2_4 + make_2_5 - stock_2_5 = 117
 only_if_set_up_2_5: + make_2_5 - 1600 set_up_2_5 <= 0
 demand_2_6: + stock_2_5 + make_2_6 - stock_2_6 = 123
 only_if_set_up_2_6: + make_2_6 - 1483 set_up_2_6 <= 0
 demand_2_7: + stock_2_6 + make_2_7 - stock_2_7 = 174
 only_if_set_up_2_7: + make_2_7 - 1360 set_up_2_7 <= 0
 demand_2_8: + stock_2_7 + make_2_8 - stock_2_8 = 153
 only_if_set_up_2_8: + make_2_8 - 1186 set_up_2_8 <= 0
 demand_2_9: + stock_2_8 + make_2_9 - stock_2_9 = 18
 only_if_set_up_2_9: + make_2_9 - 1033 set_up_2_9 <= 0
 demand_2_10: + stock_2_9 + make_2_10 - stock_2_10 = 80
 only_if_set_up_2_10: + make_2_10 - 1015 set_up_2_10 <= 0
 demand_2_11: + stock_2_10 + make_2_11 - stock_2_11 = 141
 only_if_set_up_2_11: + make_2_11 - 935 set_up_2_11 <= 0
 demand_2_12: + stock_2_11 + make_2_12 - stock_2_12 = 92
 only_if_set_up_2_12: + make_2_12 - 794 set_up_2_12 <= 0
 demand_2_13: + stock_2_12 + make_2_13 - stock_2_13 = 37
 only_if_set_up_2_13: + make_2_13 - 702 set_up_2_13 <= 0
 demand_2_14: + stock_2_13 + make_2_14 - stock_2_14 = 36
 only_if_set_up_2_14: + make_2_14 - 665 set_up_2_14 <= 0
 demand_2_15: + stock_2_14 + make_2_15 - stock_2_15 = 160
 only_if_set_up_2_15: + make_2_15 - 629 set_up_2_15 <= 0
 demand_2_16: + stock_2_15 + make_2_16 - stock_2_16 = 111
 only_if_set_up_2_16: + make_2_16 - 469 set_up_2_16 <= 0
 demand_2_17: + stock_2_16 + make_2_17 - stock_2_17 = 28
 only_if_set_up_2_17: + make_2_17 - 358 set_up_2_17 <= 0
 demand_2_18: + stock_2_17 + make_2_18 - stock_2_18 = 160
 only_if_set_up_2_18: + make_2_18 - 330 set_up_2_18 <= 0
 demand_2_19: + stock_2_18 + make_2_19 - stock_2_19 = 170
 only_if_set_up_2_19: + make_2_19 - 170 set_up_2_19 <= 0
 demand_3_1: + make_3_1 - stock_3_1 = 165
 only_if_set_up_3_1: + make_3_1 - 1934 set_up_3_1 <= 0
 demand_3_2: + stock_3_1 + make_3_2 - stock_3_2 = 147
 only_if_set_up_3_2: + make_3_2 - 1769 set_up_3_2 <= 0
 demand_3_3: + stock_3_2 + make_3_3 - stock_3_3 = 140
 only_if_set_up_3_3: + make_3_3 - 1622 set_up_3_3 <= 0
 demand_3_4: + stock_3_3 + make_3_4 - stock_3_4 = 135
 only_if_set_up_3_4: + make_3_4 - 1482 set_up_3_4 <= 0
 demand_3_5: + stock_3_4 + make_3_5 - stock_3_5 = 12
 only_if_set_up_3_5: + make_3_5 - 1347 set_up_3_5 <= 0
 demand_3_6: + stock_3_5 + make_3_6 - stock_3_6 = 101
 only_if_set_up_3_6: + make_3_6 - 1335 set_up_3_6 <= 0
 demand_3_7: + stock_3_6 + make_3_7 - stock_3_7 = 89
 only_if_set_up_3_7: + make_3_7 - 1234 set_up_3_7 <= 0
 demand_3_8: + stock_3_7 + make_3_8 - stock_3_8 = 118
 only_if_set_up_3_8: + make_3_8 - 1145 set_up_3_8 <= 0
 demand_3_9: + stock_3_8 + make_3_9 - stock_3_9 = 40
 only_if_set_up_3_9: + make_3_9 - 1027 set_up_3_9 <= 0
 demand_3_10: + stock_3_9 + make_3_10 - stock_3_10 = 43
 only_if_set_up_3_10: + make_3_10 - 987 set_up_3_10 <= 0
 demand_3_11: + stock_3_10 + make_3_11 - stock_3_11 = 132
 only_if_set_up_3_11: + make_3_11 - 944 set_up_3_11 <= 0
 demand_3_12: + stock_3_11 + make_3_12 - stock_3_12 = 8
 only_if_set_up_3_12: + make_3_12 - 812 set_up_3_12 <= 0
 demand_3_13: + stock_3_12 + make_3_13 - stock_3_13 = 163
 only_if_set_up_3_13: + make_3_13 - 804 set_up_3_13 <= 0
 demand_3_14: + stock_3_13 + make_3_14 - stock_3_14 = 132
 only_if_set_up_3_14: + make_3_14 - 641 set_up_3_14 <= 0
 demand_3_15: + stock_3_14 + make_3_15 - stock_3_15 = 162
 only_if_set_up_3_15: + make_3_15 - 509 set_up_3_15 <= 0
 demand_3_16: + stock_3_15 + make_3_16 - stock_3_16 = 69
 only_if_set_up_3_16: + make_3_16 - 347 set_up_3_16 <= 0
 demand_3_17: + stock_3_16 + make_3_17 - stock_3_17 = 14
 only_if_set_up_3_17: + make_3_17 - 278 set_up_3_17 <= 0
 demand_3_18: + stock_3_17 + make_3_18 - stock_3_18 = 100
 only_if_set_up_3_18: + make_3_18 - 264 set_up_3_18 <= 0
 demand_3_19: + stock_3_18 + make_3_19 - stock_3_19 = 164
 only_if_set_up_3_19: + make_3_19 - 164 set_up_3_19 <= 0
 demand_4_1: + make_4_1 - stock_4_1 = 180
 only_if_set_up_4_1: + make_4_1 - 1415 set_up_4_1 <= 0
 demand_4_2: + stock_4_1 + make_4_2 - stock_4_2 = 14
 only_if_set_up_4_2: + make_4_2 - 1235 set_up_4_2 <= 0
 demand_4_3: + stock_4_2 + make_4_3 - stock_4_3 = 152
 only_if_set_up_4_3: + make_4_3 - 1221 set_up_4_3 <= 0
 demand_4_4: + stock_4_3 + make_4_4 - stock_4_4 = 152
 only_if_set_up_4_4: + make_4_4 - 1069 set_up_4_4 <= 0
 demand_4_5: + stock_4_4 + make_4_5 - stock_4_5 = 58
 only_if_set_up_4_5: + make_4_5 - 917 set_up_4_5 <= 0
 demand_4_6: + stock_4_5 + make_4_6 - stock_4_6 = 5
 only_if_set_up_4_6: + make_4_6 - 859 set_up_4_6 <= 0
 demand_4_7: + stock_4_6 + make_4_7 - stock_4_7 = 113
 only_if_set_up_4_7: + make_4_7 - 854 set_up_4_7 <= 0
 demand_4_8: + stock_4_7 + make_4_8 - stock_4_8 = 33
 only_if_set_up_4_8: + make_4_8 - 741 set_up_4_8 <= 0
 demand_4_9: + stock_4_8 + make_4_9 - stock_4_9 = 44
 only_if_set_up_4_9: + make_4_9 - 708 set_up_4_9 <= 0
 demand_4_10: + stock_4_9 + make_4_10 - stock_4_10 = 60
 only_if_set_up_4_10: + make_4_10 - 664 set_up_4_10 <= 0
 demand_4_11: + stock_4_10 + make_4_11 - stock_4_11 = 23
 only_if_set_up_4_11: + make_4_11 - 604 set_up_4_11 <= 0
 demand_4_12: + stock_4_11 + make_4_12 - stock_4_12 = 71
 only_if_set_up_4_12: + make_4_12 - 581 set_up_4_12 <= 0
 demand_4_13: + stock_4_12 + make_4_13 - stock_4_13 = 45
 only_if_set_up_4_13: + make_4_13 - 510 set_up_4_13 <= 0
 demand_4_14: + stock_4_13 + make_4_14 - stock_4_14 = 69
 only_if_set_up_4_14: + make_4_14 - 465 set_up_4_14 <= 0
 demand_4_15: + stock_4_14 + make_4_15 - stock_4_15 = 126
 only_if_set_up_4_15: + make_4_15 - 396 set_up_4_15 <= 0
 demand_4_16: + stock_4_15 + make_4_16 - stock_4_16 = 36
 only_if_set_up_4_16: + make_4_16 - 270 set_up_4_16 <= 0
 demand_4_17: + stock_4_16 + make_4_17 - stock_4_17 = 109
 only_if_set_up_4_17: + make_4_17 - 234 set_up_4_17 <= 0
 demand_4_18: + stock_4_17 + make_4_18 - stock_4_18 = 105
 only_if_set_up_4_18: + make_4_18 - 125 set_up_4_18 <= 0
 demand_4_19: + stock_4_18 + make_4_19 - stock_4_19 = 20
 only_if_set_up_4_19: + make_4_19 - 20 set_up_4_19 <= 0
 demand_5_1: + make_5_1 - stock_5_1 = 92
 only_if_set_up_5_1: + make_5_1 - 1475 set_up_5_1 <= 0
 demand_5_2: + stock_5_1 + make_5_2 - stock_5_2 = 155
 only_if_set_up_5_2: + make_5_2 - 1383 set_up_5_2 <= 0
 demand_5_3: + stock_5_2 + make_5_3 - stock_5_3 = 81
 only_if_set_up_5_3: + make_5_3 - 1228 set_up_5_3 <= 0
 demand_5_4: + stock_5_3 + make_5_4 - stock_5_4 = 102
 only_if_set_up_5_4: + make_5_4 - 1147 set_up_5_4 <= 0
 demand_5_5: + stock_5_4 + make_5_5 - stock_5_5 = 110
 only_if_set_up_5_5: + make_5_5 - 1045 set_up_5_5 <= 0
 demand_5_6: + stock_5_5 + make_5_6 - stock_5_6 = 86
 only_if_set_up_5_6: + make_5_6 - 935 set_up_5_6 <= 0
 demand_5_7: + stock_5_6 + make_5_7 - stock_5_7 = 87
 only_if_set_up_5_7: + make_5_7 - 849 set_up_5_7 <= 0
 demand_5_8: + stock_5_7 + make_5_8 - stock_5_8 = 22
 only_if_set_up_5_8: + make_5_8 - 762 set_up_5_8 <= 0
 demand_5_9: + stock_5_8 + make_5_9 - stock_5_9 = 24
 only_if_set_up_5_9: + make_5_9 - 740 set_up_5_9 <= 0
 demand_5_10: + stock_5_9 + make_5_10 - stock_5_10 = 22
 only_if_set_up_5_10: + make_5_10 - 716 set_up_5_10 <= 0
 demand_5_11: + stock_5_10 + make_5_11 - stock_5_11 = 0
 only_if_set_up_5_11: + make_5_11 - 694 set_up_5_11 <= 0
 demand_5_12: + stock_5_11 + make_5_12 - stock_5_12 = 1
 only_if_set_up_5_12: + make_5_12 - 694 set_up_5_12 <= 0
 demand_5_13: + stock_5_12 + make_5_13 - stock_5_13 = 9
 only_if_set_up_5_13: + make_5_13 - 693 set_up_5_13 <= 0
 demand_5_14: + stock_5_13 + make_5_14 - stock_5_14 = 118
 only_if_set_up_5_14: + make_5_14 - 684 set_up_5_14 <= 0
 demand_5_15: + stock_5_14 + make_5_15 - stock_5_15 = 177
 only_if_set_up_5_15: + make_5_15 - 566 set_up_5_15 <= 0
 demand_5_16: + stock_5_15 + make_5_16 - stock_5_16 = 122
 only_if_set_up_5_16: + make_5_16 - 389 set_up_5_16 <= 0
 demand_5_17: + stock_5_16 + make_5_17 - stock_5_17 = 87
 only_if_set_up_5_17: + make_5_17 - 267 set_up_5_17 <= 0
 demand_5_18: + stock_5_17 + make_5_18 - stock_5_18 = 11
 only_if_set_up_5_18: + make_5_18 - 180 set_up_5_18 <= 0
 demand_5_19: + stock_5_18 + make_5_19 - stock_5_19 = 169
 only_if_set_up_5_19: + make_5_19 - 169 set_up_5_19 <= 0
 demand_6_1: + make_6_1 - stock_6_1 = 107
 only_if_set_up_6_1: + make_6_1 - 1902 set_up_6_1 <= 0
 demand_6_2: + stock_6_1 + make_6_2 - stock_6_2 = 152
 only_if_set_up_6_2: + make_6_2 - 1795 set_up_6_2 <= 0
 demand_6_3: + stock_6_2 + make_6_3 - stock_6_3 = 173
 only_if_set_up_6_3: + make_6_3 - 1643 set_up_6_3 <= 0
 demand_6_4: + stock_6_3 + make_6_4 - stock_6_4 = 120
 only_if_set_up_6_4: + make_6_4 - 1470 set_up_6_4 <= 0
 demand_6_5: + stock_6_4 + make_6_5 - stock_6_5 = 3
 only_if_set_up_6_5: + make_6_5 - 1350 set_up_6_5 <= 0
 demand_6_6: + stock_6_5 + make_6_6 - stock_6_6 = 177
 only_if_set_up_6_6: + make_6_6 - 1347 set_up_6_6 <= 0
 demand_6_7: + stock_6_6 + make_6_7 - stock_6_7 = 22
 only_if_set_up_6_7: + make_6_7 - 1170 set_up_6_7 <= 0
 demand_6_8: + stock_6_7 + make_6_8 - stock_6_8 = 141
 only_if_set_up_6_8: + make_6_8 - 1148 set_up_6_8 <= 0
 demand_6_9: + stock_6_8 + make_6_9 - stock_6_9 = 158
 only_if_set_up_6_9: + make_6_9 - 1007 set_up_6_9 <= 0
 demand_6_10: + stock_6_9 + make_6_10 - stock_6_10 = 141
 only_if_set_up_6_10: + make_6_10 - 849 set_up_6_10 <= 0
 demand_6_11: + stock_6_10 + make_6_11 - stock_6_11 = 51
 only_if_set_up_6_11: + make_6_11 - 708 set_up_6_11 <= 0
 demand_6_12: + stock_6_11 + make_6_12 - stock_6_12 = 141
 only_if_set_up_6_12: + make_6_12 - 657 set_up_6_12 <= 0
 demand_6_13: + stock_6_12 + make_6_13 - stock_6_13 = 82
 only_if_set_up_6_13: + make_6_13 - 516 set_up_6_13 <= 0
 demand_6_14: + stock_6_13 + make_6_14 - stock_6_14 = 160
 only_if_set_up_6_14: + make_6_14 - 434 set_up_6_14 <= 0
 demand_6_15: + stock_6_14 + make_6_15 - stock_6_15 = 29
 only_if_set_up_6_15: + make_6_15 - 274 set_up_6_15 <= 0
 demand_6_16: + stock_6_15 + make_6_16 - stock_6_16 = 16
 only_if_set_up_6_16: + make_6_16 - 245 set_up_6_16 <= 0
 demand_6_17: + stock_6_16 + make_6_17 - stock_6_17 = 143
 only_if_set_up_6_17: + make_6_17 - 229 set_up_6_17 <= 0
 demand_6_18: + stock_6_17 + make_6_18 - stock_6_18 = 70
 only_if_set_up_6_18: + make_6_18 - 86 set_up_6_18 <= 0
 demand_6_19: + stock_6_18 + make_6_19 - stock_6_19 = 16
 only_if_set_up_6_19: + make_6_19 - 16 set_up_6_19 <= 0
 demand_7_1: + make_7_1 - stock_7_1 = 134
 only_if_set_up_7_1: + make_7_1 - 1745 set_up_7_1 <= 0
 demand_7_2: + stock_7_1 + make_7_2 - stock_7_2 = 90
 only_if_set_up_7_2: + make_7_2 - 1611 set_up_7_2 <= 0
 demand_7_3: + stock_7_2 + make_7_3 - stock_7_3 = 151
 only_if_set_up_7_3: + make_7_3 - 1521 set_up_7_3 <= 0
 demand_7_4: + stock_7_3 + make_7_4 - stock_7_4 = 165
 only_if_set_up_7_4: + make_7_4 - 1370 set_up_7_4 <= 0
 demand_7_5: + stock_7_4 + make_7_5 - stock_7_5 = 43
 only_if_set_up_7_5: + make_7_5 - 1205 set_up_7_5 <= 0
 demand_7_6: + stock_7_5 + make_7_6 - stock_7_6 = 6
 only_if_set_up_7_6: + make_7_6 - 1162 set_up_7_6 <= 0
 demand_7_7: + stock_7_6 + make_7_7 - stock_7_7 = 34
 only_if_set_up_7_7: + make_7_7 - 1156 set_up_7_7 <= 0
 demand_7_8: + stock_7_7 + make_7_8 - stock_7_8 = 4
 only_if_set_up_7_8: + make_7_8 - 1122 set_up_7_8 <= 0
 demand_7_9: + stock_7_8 + make_7_9 - stock_7_9 = 105
 only_if_set_up_7_9: + make_7_9 - 1118 set_up_7_9 <= 0
 demand_7_10: + stock_7_9 + make_7_10 - stock_7_10 = 70
 only_if_set_up_7_10: + make_7_10 - 1013 set_up_7_10 <= 0
 demand_7_11: + stock_7_10 + make_7_11 - stock_7_11 = 157
 only_if_set_up_7_11: + make_7_11 - 943 set_up_7_11 <= 0
 demand_7_12: + stock_7_11 + make_7_12 - stock_7_12 = 110
 only_if_set_up_7_12: + make_7_12 - 786 set_up_7_12 <= 0
 demand_7_13: + stock_7_12 + make_7_13 - stock_7_13 = 5
 only_if_set_up_7_13: + make_7_13 - 676 set_up_7_13 <= 0
 demand_7_14: + stock_7_13 + make_7_14 - stock_7_14 = 116
 only_if_set_up_7_14: + make_7_14 - 671 set_up_7_14 <= 0
 demand_7_15: + stock_7_14 + make_7_15 - stock_7_15 = 134
 only_if_set_up_7_15: + make_7_15 - 555 set_up_7_15 <= 0
 demand_7_16: + stock_7_15 + make_7_16 - stock_7_16 = 27
 only_if_set_up_7_16: + make_7_16 - 421 set_up_7_16 <= 0
 demand_7_17: + stock_7_16 + make_7_17 - stock_7_17 = 127
 only_if_set_up_7_17: + make_7_17 - 394 set_up_7_17 <= 0
 demand_7_18: + stock_7_17 + make_7_18 - stock_7_18 = 89
 only_if_set_up_7_18: + make_7_18 - 267 set_up_7_18 <= 0
 demand_7_19: + stock_7_18 + make_7_19 - stock_7_19 = 178
 only_if_set_up_7_19: + make_7_19 - 178 set_up_7_19 <= 0
 demand_8_1: + make_8_1 - stock_8_1 = 82
 only_if_set_up_8_1: + make_8_1 - 1896 set_up_8_1 <= 0
 demand_8_2: + stock_8_1 + make_8_2 - stock_8_2 = 113
 only_if_set_up_8_2: + make_8_2 - 1814 set_up_8_2 <= 0
 demand_8_3: + stock_8_2 + make_8_3 - stock_8_3 = 57
 only_if_set_up_8_3: + make_8_3 - 1701 set_up_8_3 <= 0
 demand_8_4: + stock_8_3 + make_8_4 - stock_8_4 = 74
 only_if_set_up_8_4: + make_8_4 - 1644 set_up_8_4 <= 0
 demand_8_5: + stock_8_4 + make_8_5 - stock_8_5 = 121
 only_if_set_up_8_5: + make_8_5 - 1570 set_up_8_5 <= 0
 demand_8_6: + stock_8_5 + make_8_6 - stock_8_6 = 117
 only_if_set_up_8_6: + make_8_6 - 1449 set_up_8_6 <= 0
 demand_8_7: + stock_8_6 + make_8_7 - stock_8_7 = 160
 only_if_set_up_8_7: + make_8_7 - 1332 set_up_8_7 <= 0
 demand_8_8: + stock_8_7 + make_8_8 - stock_8_8 = 35
 only_if_set_up_8_8: + make_8_8 - 1172 set_up_8_8 <= 0
 demand_8_9: + stock_8_8 + make_8_9 - stock_8_9 = 161
 only_if_set_up_8_9: + make_8_9 - 1137 set_up_8_9 <= 0
 demand_8_10: + stock_8_9 + make_8_10 - stock_8_10 = 124
 only_if_set_up_8_10: + make_8_10 - 976 set_up_8_10 <= 0
 demand_8_11: + stock_8_10 + make_8_11 - stock_8_11 = 124
 only_if_set_up_8_11: + make_8_11 - 852 set_up_8_11 <= 0
 demand_8_12: + stock_8_11 + make_8_12 - stock_8_12 = 38
 only_if_set_up_8_12: + make_8_12 - 728 set_up_8_12 <= 0
 demand_8_13: + stock_8_12 + make_8_13 - stock_8_13 = 36
 only_if_set_up_8_13: + make_8_13 - 690 set_up_8_13 <= 0
 demand_8_14: + stock_8_13 + make_8_14 - stock_8_14 = 60
 only_if_set_up_8_14: + make_8_14 - 654 set_up_8_14 <= 0
 demand_8_15: + stock_8_14 + make_8_15 - stock_8_15 = 152
 only_if_set_up_8_15: + make_8_15 - 594 set_up_8_15 <= 0
 demand_8_16: + stock_8_15 + make_8_16 - stock_8_16 = 112
 only_if_set_up_8_16: + make_8_16 - 442 set_up_8_16 <= 0
 demand_8_17: + stock_8_16 + make_8_17 - stock_8_17 = 76
 only_if_set_up_8_17: + make_8_17 - 330 set_up_8_17 <= 0
 demand_8_18: + stock_8_17 + make_8_18 - stock_8_18 = 137
 only_if_set_up_8_18: + make_8_18 - 254 set_up_8_18 <= 0
 demand_8_19: + stock_8_18 + make_8_19 - stock_8_19 = 117
 only_if_set_up_8_19: + make_8_19 - 117 set_up_8_19 <= 0
 demand_9_1: + make_9_1 - stock_9_1 = 42
 only_if_set_up_9_1: + make_9_1 - 1946 set_up_9_1 <= 0
 demand_9_2: + stock_9_1 + make_9_2 - stock_9_2 = 179
 only_if_set_up_9_2: + make_9_2 - 1904 set_up_9_2 <= 0
 demand_9_3: + stock_9_2 + make_9_3 - stock_9_3 = 99
 only_if_set_up_9_3: + make_9_3 - 1725 set_up_9_3 <= 0
 demand_9_4: + stock_9_3 + make_9_4 - stock_9_4 = 63
 only_if_set_up_9_4: + make_9_4 - 1626 set_up_9_4 <= 0
 demand_9_5: + stock_9_4 + make_9_5 - stock_9_5 = 168
 only_if_set_up_9_5: + make_9_5 - 1563 set_up_9_5 <= 0
 demand_9_6: + stock_9_5 + make_9_6 - stock_9_6 = 92
 only_if_set_up_9_6: + make_9_6 - 1395 set_up_9_6 <= 0
 demand_9_7: + stock_9_6 + make_9_7 - stock_9_7 = 37
 only_if_set_up_9_7: + make_9_7 - 1303 set_up_9_7 <= 0
 demand_9_8: + stock_9_7 + make_9_8 - stock_9_8 = 144
 only_if_set_up_9_8: + make_9_8 - 1266 set_up_9_8 <= 0
 demand_9_9: + stock_9_8 + make_9_9 - stock_9_9 = 163
 only_if_set_up_9_9: + make_9_9 - 1122 set_up_9_9 <= 0
 demand_9_10: + stock_9_9 + make_9_10 - stock_9_10 = 108
 only_if_set_up_9_10: + make_9_10 - 959 set_up_9_10 <= 0
 demand_9_11: + stock_9_10 + make_9_11 - stock_9_11 = 163
 only_if_set_up_9_11: + make_9_11 - 851 set_up_9_11 <= 0
 demand_9_12: + stock_9_11 + make_9_12 - stock_9_12 = 74
 only_if_set_up_9_12: + make_9_12 - 688 set_up_9_12 <= 0
 demand_9_13: + stock_9_12 + make_9_13 - stock_9_13 = 72
 only_if_set_up_9_13: + make_9_13 - 614 set_up_9_13 <= 0
 demand_9_14: + stock_9_13 + make_9_14 - stock_9_14 = 20
 only_if_set_up_9_14: + make_9_14 - 542 set_up_9_14 <= 0
 demand_9_15: + stock_9_14 + make_9_15 - stock_9_15 = 159
 only_if_set_up_9_15: + make_9_15 - 522 set_up_9_15 <= 0
 demand_9_16: + stock_9_15 + make_9_16 - stock_9_16 = 119
 only_if_set_up_9_16: + make_9_16 - 363 set_up_9_16 <= 0
 demand_9_17: + stock_9_16 + make_9_17 - stock_9_17 = 1
 only_if_set_up_9_17: + make_9_17 - 244 set_up_9_17 <= 0
 demand_9_18: + stock_9_17 + make_9_18 - stock_9_18 = 144
 only_if_set_up_9_18: + make_9_18 - 243 set_up_9_18 <= 0
 demand_9_19: + stock_9_18 + make_9_19 - stock_9_19 = 99
 only_if_set_up_9_19: + make_9_19 - 99 set_up_9_19 <= 0
 demand_10_1: + make_10_1 - stock_10_1 = 180
 only_if_set_up_10_1: + make_10_1 - 2035 set_up_10_1 <= 0
 demand_10_2: + stock_10_1 + make_10_2 - stock_10_2 = 59
 only_if_set_up_10_2: + make_10_2 - 1855 set_up_10_2 <= 0
 demand_10_3: + stock_10_2 + make_10_3 - stock_10_3 = 95
 only_if_set_up_10_3: + make_10_3 - 1796 set_up_10_3 <= 0
 demand_10_4: + stock_10_3 + make_10_4 - stock_10_4 = 148
 only_if_set_up_10_4: + make_10_4 - 1701 set_up_10_4 <= 0
 demand_10_5: + stock_10_4 + make_10_5 - stock_10_5 = 78
 only_if_set_up_10_5: + make_10_5 - 1553 set_up_10_5 <= 0
 demand_10_6: + stock_10_5 + make_10_6 - stock_10_6 = 175
 only_if_set_up_10_6: + make_10_6 - 1475 set_up_10_6 <= 0
 demand_10_7: + stock_10_6 + make_10_7 - stock_10_7 = 37
 only_if_set_up_10_7: + make_10_7 - 1300 set_up_10_7 <= 0
 demand_10_8: + stock_10_7 + make_10_8 - stock_10_8 = 15
 only_if_set_up_10_8: + make_10_8 - 1263 set_up_10_8 <= 0
 demand_10_9: + stock_10_8 + make_10_9 - stock_10_9 = 109
 only_if_set_up_10_9: + make_10_9 - 1248 set_up_10_9 <= 0
 demand_10_10: + stock_10_9 + make_10_10 - stock_10_10 = 74
 only_if_set_up_10_10: + make_10_10 - 1139 set_up_10_10 <= 0
 demand_10_11: + stock_10_10 + make_10_11 - stock_10_11 = 170
 only_if_set_up_10_11: + make_10_11 - 1065 set_up_10_11 <= 0
 demand_10_12: + stock_10_11 + make_10_12 - stock_10_12 = 80
 only_if_set_up_10_12: + make_10_12 - 895 set_up_10_12 <= 0
 demand_10_13: + stock_10_12 + make_10_13 - stock_10_13 = 155
 only_if_set_up_10_13: + make_10_13 - 815 set_up_10_13 <= 0
 demand_10_14: + stock_10_13 + make_10_14 - stock_10_14 = 129
 only_if_set_up_10_14: + make_10_14 - 660 set_up_10_14 <= 0
 demand_10_15: + stock_10_14 + make_10_15 - stock_10_15 = 10
 only_if_set_up_10_15: + make_10_15 - 531 set_up_10_15 <= 0
 demand_10_16: + stock_10_15 + make_10_16 - stock_10_16 = 147
 only_if_set_up_10_16: + make_10_16 - 521 set_up_10_16 <= 0
 demand_10_17: + stock_10_16 + make_10_17 - stock_10_17 = 125
 only_if_set_up_10_17: + make_10_17 - 374 set_up_10_17 <= 0
 demand_10_18: + stock_10_17 + make_10_18 - stock_10_18 = 79
 only_if_set_up_10_18: + make_10_18 - 249 set_up_10_18 <= 0
 demand_10_19: + stock_10_18 + make_10_19 - stock_10_19 = 170
 only_if_set_up_10_19: + make_10_19 - 170 set_up_10_19 <= 0
 demand_11_1: + make_11_1 - stock_11_1 = 177
 only_if_set_up_11_1: + make_11_1 - 1705 set_up_11_1 <= 0
 demand_11_2: + stock_11_1 + make_11_2 - stock_11_2 = 75
 only_if_set_up_11_2: + make_11_2 - 1528 set_up_11_2 <= 0
 demand_11_3: + stock_11_2 + make_11_3 - stock_11_3 = 146
 only_if_set_up_11_3: + make_11_3 - 1453 set_up_11_3 <= 0
 demand_11_4: + stock_11_3 + make_11_4 - stock_11_4 = 73
 only_if_set_up_11_4: + make_11_4 - 1307 set_up_11_4 <= 0
 demand_11_5: + stock_11_4 + make_11_5 - stock_11_5 = 28
 only_if_set_up_11_5: + make_11_5 - 1234 set_up_11_5 <= 0
 demand_11_6: + stock_11_5 + make_11_6 - stock_11_6 = 132
 only_if_set_up_11_6: + make_11_6 - 1206 set_up_11_6 <= 0
 demand_11_7: + stock_11_6 + make_11_7 - stock_11_7 = 115
 only_if_set_up_11_7: + make_11_7 - 1074 set_up_11_7 <= 0
 demand_11_8: + stock_11_7 + make_11_8 - stock_11_8 = 11
 only_if_set_up_11_8: + make_11_8 - 959 set_up_11_8 <= 0
 demand_11_9: + stock_11_8 + make_11_9 - stock_11_9 = 21
 only_if_set_up_11_9: + make_11_9 - 948 set_up_11_9 <= 0
 demand_11_10: + stock_11_9 + make_11_10 - stock_11_10 = 120
 only_if_set_up_11_10: + make_11_10 - 927 set_up_11_10 <= 0
 demand_11_11: + stock_11_10 + make_11_11 - stock_11_11 = 150
 only_if_set_up_11_11: + make_11_11 - 807 set_up_11_11 <= 0
 demand_11_12: + stock_11_11 + make_11_12 - stock_11_12 = 18
 only_if_set_up_11_12: + make_11_12 - 657 set_up_11_12 <= 0
 demand_11_13: + stock_11_12 + make_11_13 - stock_11_13 = 80
 only_if_set_up_11_13: + make_11_13 - 639 set_up_11_13 <= 0
 demand_11_14: + stock_11_13 + make_11_14 - stock_11_14 = 157
 only_if_set_up_11_14: + make_11_14 - 559 set_up_11_14 <= 0
 demand_11_15: + stock_11_14 + make_11_15 - stock_11_15 = 49
 only_if_set_up_11_15: + make_11_15 - 402 set_up_11_15 <= 0
 demand_11_16: + stock_11_15 + make_11_16 - stock_11_16 = 25
 only_if_set_up_11_16: + make_11_16 - 353 set_up_11_16 <= 0
 demand_11_17: + stock_11_16 + make_11_17 - stock_11_17 = 16
 only_if_set_up_11_17: + make_11_17 - 328 set_up_11_17 <= 0
 demand_11_18: + stock_11_17 + make_11_18 - stock_11_18 = 147
 only_if_set_up_11_18: + make_11_18 - 312 set_up_11_18 <= 0
 demand_11_19: + stock_11_18 + make_11_19 - stock_11_19 = 165
 only_if_set_up_11_19: + make_11_19 - 165 set_up_11_19 <= 0
 demand_12_1: + make_12_1 - stock_12_1 = 177
 only_if_set_up_12_1: + make_12_1 - 1408 set_up_12_1 <= 0
 demand_12_2: + stock_12_1 + make_12_2 - stock_12_2 = 5
 only_if_set_up_12_2: + make_12_2 - 1231 set_up_12_2 <= 0
 demand_12_3: + stock_12_2 + make_12_3 - stock_12_3 = 34
 only_if_set_up_12_3: + make_12_3 - 1226 set_up_12_3 <= 0
 demand_12_4: + stock_12_3 + make_12_4 - stock_12_4 = 126
 only_if_set_up_12_4: + make_12_4 - 1192 set_up_12_4 <= 0
 demand_12_5: + stock_12_4 + make_12_5 - stock_12_5 = 54
 only_if_set_up_12_5: + make_12_5 - 1066 set_up_12_5 <= 0
 demand_12_6: + stock_12_5 + make_12_6 - stock_12_6 = 127
 only_if_set_up_12_6: + make_12_6 - 1012 set_up_12_6 <= 0
 demand_12_7: + stock_12_6 + make_12_7 - stock_12_7 = 5
 only_if_set_up_12_7: + make_12_7 - 885 set_up_12_7 <= 0
 demand_12_8: + stock_12_7 + make_12_8 - stock_12_8 = 15
 only_if_set_up_12_8: + make_12_8 - 880 set_up_12_8 <= 0
 demand_12_9: + stock_12_8 + make_12_9 - stock_12_9 = 125
 only_if_set_up_12_9: + make_12_9 - 865 set_up_12_9 <= 0
 demand_12_10: + stock_12_9 + make_12_10 - stock_12_10 = 37
 only_if_set_up_12_10: + make_12_10 - 740 set_up_12_10 <= 0
 demand_12_11: + stock_12_10 + make_12_11 - stock_12_11 = 67
 only_if_set_up_12_11: + make_12_11 - 703 set_up_12_11 <= 0
 demand_12_12: + stock_12_11 + make_12_12 - stock_12_12 = 18
 only_if_set_up_12_12: + make_12_12 - 636 set_up_12_12 <= 0
 demand_12_13: + stock_12_12 + make_12_13 - stock_12_13 = 175
 only_if_set_up_12_13: + make_12_13 - 618 set_up_12_13 <= 0
 demand_12_14: + stock_12_13 + make_12_14 - stock_12_14 = 57
 only_if_set_up_12_14: + make_12_14 - 443 set_up_12_14 <= 0
 demand_12_15: + stock_12_14 + make_12_15 - stock_12_15 = 92
 only_if_set_up_12_15: + make_12_15 - 386 set_up_12_15 <= 0
 demand_12_16: + stock_12_15 + make_12_16 - stock_12_16 = 180
 only_if_set_up_12_16: + make_12_16 - 294 set_up_12_16 <= 0
 demand_12_17: + stock_12_16 + make_12_17 - stock_12_17 = 92
 only_if_set_up_12_17: + make_12_17 - 114 set_up_12_17 <= 0
 demand_12_18: + stock_12_17 + make_12_18 - stock_12_18 = 19
 only_if_set_up_12_18: + make_12_18 - 22 set_up_12_18 <= 0
 demand_12_19: + stock_12_18 + make_12_19 - stock_12_19 = 3
 only_if_set_up_12_19: + make_12_19 - 3 set_up_12_19 <= 0
 demand_13_1: + make_13_1 - stock_13_1 = 12
 only_if_set_up_13_1: + make_13_1 - 1576 set_up_13_1 <= 0
 demand_13_2: + stock_13_1 + make_13_2 - stock_13_2 = 90
 only_if_set_up_13_2: + make_13_2 - 1564 set_up_13_2 <= 0
 demand_13_3: + stock_13_2 + make_13_3 - stock_13_3 = 44
 only_if_set_up_13_3: + make_13_3 - 1474 set_up_13_3 <= 0
 demand_13_4: + stock_13_3 + make_13_4 - stock_13_4 = 6
 only_if_set_up_13_4: + make_13_4 - 1430 set_up_13_4 <= 0
 demand_13_5: + stock_13_4 + make_13_5 - stock_13_5 = 15
 only_if_set_up_13_5: + make_13_5 - 1424 set_up_13_5 <= 0
 demand_13_6: + stock_13_5 + make_13_6 - stock_13_6 = 137
 only_if_set_up_13_6: + make_13_6 - 1409 set_up_13_6 <= 0
 demand_13_7: + stock_13_6 + make_13_7 - stock_13_7 = 117
 only_if_set_up_13_7: + make_13_7 - 1272 set_up_13_7 <= 0
 demand_13_8: + stock_13_7 + make_13_8 - stock_13_8 = 129
 only_if_set_up_13_8: + make_13_8 - 1155 set_up_13_8 <= 0
 demand_13_9: + stock_13_8 + make_13_9 - stock_13_9 = 140
 only_if_set_up_13_9: + make_13_9 - 1026 set_up_13_9 <= 0
 demand_13_10: + stock_13_9 + make_13_10 - stock_13_10 = 25
 only_if_set_up_13_10: + make_13_10 - 886 set_up_13_10 <= 0
 demand_13_11: + stock_13_10 + make_13_11 - stock_13_11 = 103
 only_if_set_up_13_11: + make_13_11 - 861 set_up_13_11 <= 0
 demand_13_12: + stock_13_11 + make_13_12 - stock_13_12 = 144
 only_if_set_up_13_12: + make_13_12 - 758 set_up_13_12 <= 0
 demand_13_13: + stock_13_12 + make_13_13 - stock_13_13 = 25
 only_if_set_up_13_13: + make_13_13 - 614 set_up_13_13 <= 0
 demand_13_14: + stock_13_13 + make_13_14 - stock_13_14 = 45
 only_if_set_up_13_14: + make_13_14 - 589 set_up_13_14 <= 0
 demand_13_15: + stock_13_14 + make_13_15 - stock_13_15 = 165
 only_if_set_up_13_15: + make_13_15 - 544 set_up_13_15 <= 0
 demand_13_16: + stock_13_15 + make_13_16 - stock_13_16 = 73
 only_if_set_up_13_16: + make_13_16 - 379 set_up_13_16 <= 0
 demand_13_17: + stock_13_16 + make_13_17 - stock_13_17 = 83
 only_if_set_up_13_17: + make_13_17 - 306 set_up_13_17 <= 0
 demand_13_18: + stock_13_17 + make_13_18 - stock_13_18 = 116
 only_if_set_up_13_18: + make_13_18 - 223 set_up_13_18 <= 0
 demand_13_19: + stock_13_18 + make_13_19 - stock_13_19 = 107
 only_if_set_up_13_19: + make_13_19 - 107 set_up_13_19 <= 0
 demand_14_1: + make_14_1 - stock_14_1 = 36
 only_if_set_up_14_1: + make_14_1 - 1566 set_up_14_1 <= 0
 demand_14_2: + stock_14_1 + make_14_2 - stock_14_2 = 108
 only_if_set_up_14_2: + make_14_2 - 1530 set_up_14_2 <= 0
 demand_14_3: + stock_14_2 + make_14_3 - stock_14_3 = 115
 only_if_set_up_14_3: + make_14_3 - 1422 set_up_14_3 <= 0
 demand_14_4: + stock_14_3 + make_14_4 - stock_14_4 = 139
 only_if_set_up_14_4: + make_14_4 - 1307 set_up_14_4 <= 0
 demand_14_5: + stock_14_4 + make_14_5 - stock_14_5 = 16
 only_if_set_up_14_5: + make_14_5 - 1168 set_up_14_5 <= 0
 demand_14_6: + stock_14_5 + make_14_6 - stock_14_6 = 74
 only_if_set_up_14_6: + make_14_6 - 1152 set_up_14_6 <= 0
 demand_14_7: + stock_14_6 + make_14_7 - stock_14_7 = 120
 only_if_set_up_14_7: + make_14_7 - 1078 set_up_14_7 <= 0
 demand_14_8: + stock_14_7 + make_14_8 - stock_14_8 = 67
 only_if_set_up_14_8: + make_14_8 - 958 set_up_14_8 <= 0
 demand_14_9: + stock_14_8 + make_14_9 - stock_14_9 = 21
 only_if_set_up_14_9: + make_14_9 - 891 set_up_14_9 <= 0
 demand_14_10: + stock_14_9 + make_14_10 - stock_14_10 = 47
 only_if_set_up_14_10: + make_14_10 - 870 set_up_14_10 <= 0
 demand_14_11: + stock_14_10 + make_14_11 - stock_14_11 = 171
 only_if_set_up_14_11: + make_14_11 - 823 set_up_14_11 <= 0
 demand_14_12: + stock_14_11 + make_14_12 - stock_14_12 = 177
 only_if_set_up_14_12: + make_14_12 - 652 set_up_14_12 <= 0
 demand_14_13: + stock_14_12 + make_14_13 - stock_14_13 = 117
 only_if_set_up_14_13: + make_14_13 - 475 set_up_14_13 <= 0
 demand_14_14: + stock_14_13 + make_14_14 - stock_14_14 = 118
 only_if_set_up_14_14: + make_14_14 - 358 set_up_14_14 <= 0
 demand_14_15: + stock_14_14 + make_14_15 - stock_14_15 = 32
 only_if_set_up_14_15: + make_14_15 - 240 set_up_14_15 <= 0
 demand_14_16: + stock_14_15 + make_14_16 - stock_14_16 = 5
 only_if_set_up_14_16: + make_14_16 - 208 set_up_14_16 <= 0
 demand_14_17: + stock_14_16 + make_14_17 - stock_14_17 = 15
 only_if_set_up_14_17: + make_14_17 - 203 set_up_14_17 <= 0
 demand_14_18: + stock_14_17 + make_14_18 - stock_14_18 = 27
 only_if_set_up_14_18: + make_14_18 - 188 set_up_14_18 <= 0
 demand_14_19: + stock_14_18 + make_14_19 - stock_14_19 = 161
 only_if_set_up_14_19: + make_14_19 - 161 set_up_14_19 <= 0
 demand_15_1: + make_15_1 - stock_15_1 = 147
 only_if_set_up_15_1: + make_15_1 - 1687 set_up_15_1 <= 0
 demand_15_2: + stock_15_1 + make_15_2 - stock_15_2 = 27
 only_if_set_up_15_2: + make_15_2 - 1540 set_up_15_2 <= 0
 demand_15_3: + stock_15_2 + make_15_3 - stock_15_3 = 80
 only_if_set_up_15_3: + make_15_3 - 1513 set_up_15_3 <= 0
 demand_15_4: + stock_15_3 + make_15_4 - stock_15_4 = 119
 only_if_set_up_15_4: + make_15_4 - 1433 set_up_15_4 <= 0
 demand_15_5: + stock_15_4 + make_15_5 - stock_15_5 = 89
 only_if_set_up_15_5: + make_15_5 - 1314 set_up_15_5 <= 0
 demand_15_6: + stock_15_5 + make_15_6 - stock_15_6 = 153
 only_if_set_up_15_6: + make_15_6 - 1225 set_up_15_6 <= 0
 demand_15_7: + stock_15_6 + make_15_7 - stock_15_7 = 70
 only_if_set_up_15_7: + make_15_7 - 1072 set_up_15_7 <= 0
 demand_15_8: + stock_15_7 + make_15_8 - stock_15_8 = 67
 only_if_set_up_15_8: + make_15_8 - 1002 set_up_15_8 <= 0
 demand_15_9: + stock_15_8 + make_15_9 - stock_15_9 = 12
 only_if_set_up_15_9: + make_15_9 - 935 set_up_15_9 <= 0
 demand_15_10: + stock_15_9 + make_15_10 - stock_15_10 = 98
 only_if_set_up_15_10: + make_15_10 - 923 set_up_15_10 <= 0
 demand_15_11: + stock_15_10 + make_15_11 - stock_15_11 = 54
 only_if_set_up_15_11: + make_15_11 - 825 set_up_15_11 <= 0
 demand_15_12: + stock_15_11 + make_15_12 - stock_15_12 = 148
 only_if_set_up_15_12: + make_15_12 - 771 set_up_15_12 <= 0
 demand_15_13: + stock_15_12 + make_15_13 - stock_15_13 = 139
 only_if_set_up_15_13: + make_15_13 - 623 set_up_15_13 <= 0
 demand_15_14: + stock_15_13 + make_15_14 - stock_15_14 = 154
 only_if_set_up_15_14: + make_15_14 - 484 set_up_15_14 <= 0
 demand_15_15: + stock_15_14 + make_15_15 - stock_15_15 = 176
 only_if_set_up_15_15: + make_15_15 - 330 set_up_15_15 <= 0
 demand_15_16: + stock_15_15 + make_15_16 - stock_15_16 = 72
 only_if_set_up_15_16: + make_15_16 - 154 set_up_15_16 <= 0
 demand_15_17: + stock_15_16 + make_15_17 - stock_15_17 = 54
 only_if_set_up_15_17: + make_15_17 - 82 set_up_15_17 <= 0
 demand_15_18: + stock_15_17 + make_15_18 - stock_15_18 = 10
 only_if_set_up_15_18: + make_15_18 - 28 set_up_15_18 <= 0
 demand_15_19: + stock_15_18 + make_15_19 - stock_15_19 = 18
 only_if_set_up_15_19: + make_15_19 - 18 set_up_15_19 <= 0
 demand_16_1: + make_16_1 - stock_16_1 = 44
 only_if_set_up_16_1: + make_16_1 - 1755 set_up_16_1 <= 0
 demand_16_2: + stock_16_1 + make_16_2 - stock_16_2 = 40
 only_if_set_up_16_2: + make_16_2 - 1711 set_up_16_2 <= 0
 demand_16_3: + stock_16_2 + make_16_3 - stock_16_3 = 12
 only_if_set_up_16_3: + make_16_3 - 1671 set_up_16_3 <= 0
 demand_16_4: + stock_16_3 + make_16_4 - stock_16_4 = 69
 only_if_set_up_16_4: + make_16_4 - 1659 set_up_16_4 <= 0
 demand_16_5: + stock_16_4 + make_16_5 - stock_16_5 = 137
 only_if_set_up_16_5: + make_16_5 - 1590 set_up_16_5 <= 0
 demand_16_6: + stock_16_5 + make_16_6 - stock_16_6 = 166
 only_if_set_up_16_6: + make_16_6 - 1453 set_up_16_6 <= 0
 demand_16_7: + stock_16_6 + make_16_7 - stock_16_7 = 139
 only_if_set_up_16_7: + make_16_7 - 1287 set_up_16_7 <= 0
 demand_16_8: + stock_16_7 + make_16_8 - stock_16_8 = 107
 only_if_set_up_16_8: + make_16_8 - 1148 set_up_16_8 <= 0
 demand_16_9: + stock_16_8 + make_16_9 - stock_16_9 = 171
 only_if_set_up_16_9: + make_16_9 - 1041 set_up_16_9 <= 0
 demand_16_10: + stock_16_9 + make_16_10 - stock_16_10 = 166
 only_if_set_up_16_10: + make_16_10 - 870 set_up_16_10 <= 0
 demand_16_11: + stock_16_10 + make_16_11 - stock_16_11 = 116
 only_if_set_up_16_11: + make_16_11 - 704 set_up_16_11 <= 0
 demand_16_12: + stock_16_11 + make_16_12 - stock_16_12 = 118
 only_if_set_up_16_12: + make_16_12 - 588 set_up_16_12 <= 0
 demand_16_13: + stock_16_12 + make_16_13 - stock_16_13 = 42
 only_if_set_up_16_13: + make_16_13 - 470 set_up_16_13 <= 0
 demand_16_14: + stock_16_13 + make_16_14 - stock_16_14 = 82
 only_if_set_up_16_14: + make_16_14 - 428 set_up_16_14 <= 0
 demand_16_15: + stock_16_14 + make_16_15 - stock_16_15 = 19
 only_if_set_up_16_15: + make_16_15 - 346 set_up_16_15 <= 0
 demand_16_16: + stock_16_15 + make_16_16 - stock_16_16 = 176
 only_if_set_up_16_16: + make_16_16 - 327 set_up_16_16 <= 0
 demand_16_17: + stock_16_16 + make_16_17 - stock_16_17 = 68
 only_if_set_up_16_17: + make_16_17 - 151 set_up_16_17 <= 0
 demand_16_18: + stock_16_17 + make_16_18 - stock_16_18 = 10
 only_if_set_up_16_18: + make_16_18 - 83 set_up_16_18 <= 0
 demand_16_19: + stock_16_18 + make_16_19 - stock_16_19 = 73
 only_if_set_up_16_19: + make_16_19 - 73 set_up_16_19 <= 0
 demand_17_1: + make_17_1 - stock_17_1 = 91
 only_if_set_up_17_1: + make_17_1 - 1666 set_up_17_1 <= 0
 demand_17_2: + stock_17_1 + make_17_2 - stock_17_2 = 153
 only_if_set_up_17_2: + make_17_2 - 1575 set_up_17_2 <= 0
 demand_17_3: + stock_17_2 + make_17_3 - stock_17_3 = 73
 only_if_set_up_17_3: + make_17_3 - 1422 set_up_17_3 <= 0
 demand_17_4: + stock_17_3 + make_17_4 - stock_17_4 = 77
 only_if_set_up_17_4: + make_17_4 - 1349 set_up_17_4 <= 0
 demand_17_5: + stock_17_4 + make_17_5 - stock_17_5 = 77
 only_if_set_up_17_5: + make_17_5 - 1272 set_up_17_5 <= 0
 demand_17_6: + stock_17_5 + make_17_6 - stock_17_6 = 44
 only_if_set_up_17_6: + make_17_6 - 1195 set_up_17_6 <= 0
 demand_17_7: + stock_17_6 + make_17_7 - stock_17_7 = 84
 only_if_set_up_17_7: + make_17_7 - 1151 set_up_17_7 <= 0
 demand_17_8: + stock_17_7 + make_17_8 - stock_17_8 = 74
 only_if_set_up_17_8: + make_17_8 - 1067 set_up_17_8 <= 0
 demand_17_9: + stock_17_8 + make_17_9 - stock_17_9 = 30
 only_if_set_up_17_9: + make_17_9 - 993 set_up_17_9 <= 0
 demand_17_10: + stock_17_9 + make_17_10 - stock_17_10 = 99
 only_if_set_up_17_10: + make_17_10 - 963 set_up_17_10 <= 0
 demand_17_11: + stock_17_10 + make_17_11 - stock_17_11 = 56
 only_if_set_up_17_11: + make_17_11 - 864 set_up_17_11 <= 0
 demand_17_12: + stock_17_11 + make_17_12 - stock_17_12 = 159
 only_if_set_up_17_12: + make_17_12 - 808 set_up_17_12 <= 0
 demand_17_13: + stock_17_12 + make_17_13 - stock_17_13 = 161
 only_if_set_up_17_13: + make_17_13 - 649 set_up_17_13 <= 0
 demand_17_14: + stock_17_13 + make_17_14 - stock_17_14 = 28
 only_if_set_up_17_14: + make_17_14 - 488 set_up_17_14 <= 0
 demand_17_15: + stock_17_14 + make_17_15 - stock_17_15 = 22
 only_if_set_up_17_15: + make_17_15 - 460 set_up_17_15 <= 0
 demand_17_16: + stock_17_15 + make_17_16 - stock_17_16 = 122
 only_if_set_up_17_16: + make_17_16 - 438 set_up_17_16 <= 0
 demand_17_17: + stock_17_16 + make_17_17 - stock_17_17 = 153
 only_if_set_up_17_17: + make_17_17 - 316 set_up_17_17 <= 0
 demand_17_18: + stock_17_17 + make_17_18 - stock_17_18 = 12
 only_if_set_up_17_18: + make_17_18 - 163 set_up_17_18 <= 0
 demand_17_19: + stock_17_18 + make_17_19 - stock_17_19 = 151
 only_if_set_up_17_19: + make_17_19 - 151 set_up_17_19 <= 0
 demand_18_1: + make_18_1 - stock_18_1 = 114
 only_if_set_up_18_1: + make_18_1 - 1740 set_up_18_1 <= 0
 demand_18_2: + stock_18_1 + make_18_2 - stock_18_2 = 124
 only_if_set_up_18_2: + make_18_2 - 1626 set_up_18_2 <= 0
 demand_18_3: + stock_18_2 + make_18_3 - stock_18_3 = 76
 only_if_set_up_18_3: + make_18_3 - 1502 set_up_18_3 <= 0
 demand_18_4: + stock_18_3 + make_18_4 - stock_18_4 = 145
 only_if_set_up_18_4: + make_18_4 - 1426 set_up_18_4 <= 0
 demand_18_5: + stock_18_4 + make_18_5 - stock_18_5 = 62
 only_if_set_up_18_5: + make_18_5 - 1281 set_up_18_5 <= 0
 demand_18_6: + stock_18_5 + make_18_6 - stock_18_6 = 135
 only_if_set_up_18_6: + make_18_6 - 1219 set_up_18_6 <= 0
 demand_18_7: + stock_18_6 + make_18_7 - stock_18_7 = 42
 only_if_set_up_18_7: + make_18_7 - 1084 set_up_18_7 <= 0
 demand_18_8: + stock_18_7 + make_18_8 - stock_18_8 = 18
 only_if_set_up_18_8: + make_18_8 - 1042 set_up_18_8 <= 0
 demand_18_9: + stock_18_8 + make_18_9 - stock_18_9 = 155
 only_if_set_up_18_9: + make_18_9 - 1024 set_up_18_9 <= 0
 demand_18_10: + stock_18_9 + make_18_10 - stock_18_10 = 91
 only_if_set_up_18_10: + make_18_10 - 869 set_up_18_10 <= 0
 demand_18_11: + stock_18_10 + make_18_11 - stock_18_11 = 14
 only_if_set_up_18_11: + make_18_11 - 778 set_up_18_11 <= 0
 demand_18_12: + stock_18_11 + make_18_12 - stock_18_12 = 4
 only_if_set_up_18_12: + make_18_12 - 764 set_up_18_12 <= 0
 demand_18_13: + stock_18_12 + make_18_13 - stock_18_13 = 165
 only_if_set_up_18_13: + make_18_13 - 760 set_up_18_13 <= 0
 demand_18_14: + stock_18_13 + make_18_14 - stock_18_14 = 126
 only_if_set_up_18_14: + make_18_14 - 595 set_up_18_14 <= 0
 demand_18_15: + stock_18_14 + make_18_15 - stock_18_15 = 51
 only_if_set_up_18_15: + make_18_15 - 469 set_up_18_15 <= 0
 demand_18_16: + stock_18_15 + make_18_16 - stock_18_16 = 125
 only_if_set_up_18_16: + make_18_16 - 418 set_up_18_16 <= 0
 demand_18_17: + stock_18_16 + make_18_17 - stock_18_17 = 142
 only_if_set_up_18_17: + make_18_17 - 293 set_up_18_17 <= 0
 demand_18_18: + stock_18_17 + make_18_18 - stock_18_18 = 119
 only_if_set_up_18_18: + make_18_18 - 151 set_up_18_18 <= 0
 demand_18_19: + stock_18_18 + make_18_19 - stock_18_19 = 32
 only_if_set_up_18_19: + make_18_19 - 32 set_up_18_19 <= 0
 demand_19_1: + make_19_1 - stock_19_1 = 161
 only_if_set_up_19_1: + make_19_1 - 1740 set_up_19_1 <= 0
 demand_19_2: + stock_19_1 + make_19_2 - stock_19_2 = 75
 only_if_set_up_19_2: + make_19_2 - 1579 set_up_19_2 <= 0
 demand_19_3: + stock_19_2 + make_19_3 - stock_19_3 = 98
 only_if_set_up_19_3: + make_19_3 - 1504 set_up_19_3 <= 0
 demand_19_4: + stock_19_3 + make_19_4 - stock_19_4 = 137
 only_if_set_up_19_4: + make_19_4 - 1406 set_up_19_4 <= 0
 demand_19_5: + stock_19_4 + make_19_5 - stock_19_5 = 52
 only_if_set_up_19_5: + make_19_5 - 1269 set_up_19_5 <= 0
 demand_19_6: + stock_19_5 + make_19_6 - stock_19_6 = 102
 only_if_set_up_19_6: + make_19_6 - 1217 set_up_19_6 <= 0
 demand_19_7: + stock_19_6 + make_19_7 - stock_19_7 = 70
 only_if_set_up_19_7: + make_19_7 - 1115 set_up_19_7 <= 0
 demand_19_8: + stock_19_7 + make_19_8 - stock_19_8 = 73
 only_if_set_up_19_8: + make_19_8 - 1045 set_up_19_8 <= 0
 demand_19_9: + stock_19_8 + make_19_9 - stock_19_9 = 115
 only_if_set_up_19_9: + make_19_9 - 972 set_up_19_9 <= 0
 demand_19_10: + stock_19_9 + make_19_10 - stock_19_10 = 77
 only_if_set_up_19_10: + make_19_10 - 857 set_up_19_10 <= 0
 demand_19_11: + stock_19_10 + make_19_11 - stock_19_11 = 165
 only_if_set_up_19_11: + make_19_11 - 780 set_up_19_11 <= 0
 demand_19_12: + stock_19_11 + make_19_12 - stock_19_12 = 71
 only_if_set_up_19_12: + make_19_12 - 615 set_up_19_12 <= 0
 demand_19_13: + stock_19_12 + make_19_13 - stock_19_13 = 22
 only_if_set_up_19_13: + make_19_13 - 544 set_up_19_13 <= 0
 demand_19_14: + stock_19_13 + make_19_14 - stock_19_14 = 79
 only_if_set_up_19_14: + make_19_14 - 522 set_up_19_14 <= 0
 demand_19_15: + stock_19_14 + make_19_15 - stock_19_15 = 107
 only_if_set_up_19_15: + make_19_15 - 443 set_up_19_15 <= 0
 demand_19_16: + stock_19_15 + make_19_16 - stock_19_16 = 25
 only_if_set_up_19_16: + make_19_16 - 336 set_up_19_16 <= 0
 demand_19_17: + stock_19_16 + make_19_17 - stock_19_17 = 151
 only_if_set_up_19_17: + make_19_17 - 311 set_up_19_17 <= 0
 demand_19_18: + stock_19_17 + make_19_18 - stock_19_18 = 101
 only_if_set_up_19_18: + make_19_18 - 160 set_up_19_18 <= 0
 demand_19_19: + stock_19_18 + make_19_19 - stock_19_19 = 59
 only_if_set_up_19_19: + make_19_19 - 59 set_up_19_19 <= 0
 demand_20_1: + make_20_1 - stock_20_1 = 51
 only_if_set_up_20_1: + make_20_1 - 1534 set_up_20_1 <= 0
 demand_20_2: + stock_20_1 + make_20_2 - stock_20_2 = 68
 only_if_set_up_20_2: + make_20_2 - 1483 set_up_20_2 <= 0
 demand_20_3: + stock_20_2 + make_20_3 - stock_20_3 = 128
 only_if_set_up_20_3: + make_20_3 - 1415 set_up_20_3 <= 0
 demand_20_4: + stock_20_3 + make_20_4 - stock_20_4 = 82
 only_if_set_up_20_4: + make_20_4 - 1287 set_up_20_4 <= 0
 demand_20_5: + stock_20_4 + make_20_5 - stock_20_5 = 92
 only_if_set_up_20_5: + make_20_5 - 1205 set_up_20_5 <= 0
 demand_20_6: + stock_20_5 + make_20_6 - stock_20_6 = 87
 only_if_set_up_20_6: + make_20_6 - 1113 set_up_20_6 <= 0
 demand_20_7: + stock_20_6 + make_20_7 - stock_20_7 = 121
 only_if_set_up_20_7: + make_20_7 - 1026 set_up_20_7 <= 0
 demand_20_8: + stock_20_7 + make_20_8 - stock_20_8 = 93
 only_if_set_up_20_8: + make_20_8 - 905 set_up_20_8 <= 0
 demand_20_9: + stock_20_8 + make_20_9 - stock_20_9 = 13
 only_if_set_up_20_9: + make_20_9 - 812 set_up_20_9 <= 0
 demand_20_10: + stock_20_9 + make_20_10 - stock_20_10 = 39
 only_if_set_up_20_10: + make_20_10 - 799 set_up_20_10 <= 0
 demand_20_11: + stock_20_10 + make_20_11 - stock_20_11 = 51
 only_if_set_up_20_11: + make_20_11 - 760 set_up_20_11 <= 0
 demand_20_12: + stock_20_11 + make_20_12 - stock_20_12 = 68
 only_if_set_up_20_12: + make_20_12 - 709 set_up_20_12 <= 0
 demand_20_13: + stock_20_12 + make_20_13 - stock_20_13 = 72
 only_if_set_up_20_13: + make_20_13 - 641 set_up_20_13 <= 0
 demand_20_14: + stock_20_13 + make_20_14 - stock_20_14 = 152
 only_if_set_up_20_14: + make_20_14 - 569 set_up_20_14 <= 0
 demand_20_15: + stock_20_14 + make_20_15 - stock_20_15 = 45
 only_if_set_up_20_15: + make_20_15 - 417 set_up_20_15 <= 0
 demand_20_16: + stock_20_15 + make_20_16 - stock_20_16 = 150
 only_if_set_up_20_16: + make_20_16 - 372 set_up_20_16 <= 0
 demand_20_17: + stock_20_16 + make_20_17 - stock_20_17 = 34
 only_if_set_up_20_17: + make_20_17 - 222 set_up_20_17 <= 0
 demand_20_18: + stock_20_17 + make_20_18 - stock_20_18 = 106
 only_if_set_up_20_18: + make_20_18 - 188 set_up_20_18 <= 0
 demand_20_19: + stock_20_18 + make_20_19 - stock_20_19 = 82
 only_if_set_up_20_19: + make_20_19 - 82 set_up_20_19 <= 0
 demand_21_1: + make_21_1 - stock_21_1 = 36
 only_if_set_up_21_1: + make_21_1 - 1032 set_up_21_1 <= 0
 demand_21_2: + stock_21_1 + make_21_2 - stock_21_2 = 48
 only_if_set_up_21_2: + make_21_2 - 996 set_up_21_2 <= 0
 demand_21_3: + stock_21_2 + make_21_3 - stock_21_3 = 109
 only_if_set_up_21_3: + make_21_3 - 948 set_up_21_3 <= 0
 demand_21_4: + stock_21_3 + make_21_4 - stock_21_4 = 30
 only_if_set_up_21_4: + make_21_4 - 839 set_up_21_4 <= 0
 demand_21_5: + stock_21_4 + make_21_5 - stock_21_5 = 86
 only_if_set_up_21_5: + make_21_5 - 809 set_up_21_5 <= 0
 demand_21_6: + stock_21_5 + make_21_6 - stock_21_6 = 9
 only_if_set_up_21_6: + make_21_6 - 723 set_up_21_6 <= 0
 demand_21_7: + stock_21_6 + make_21_7 - stock_21_7 = 21
 only_if_set_up_21_7: + make_21_7 - 714 set_up_21_7 <= 0
 demand_21_8: + stock_21_7 + make_21_8 - stock_21_8 = 34
 only_if_set_up_21_8: + make_21_8 - 693 set_up_21_8 <= 0
 demand_21_9: + stock_21_8 + make_21_9 - stock_21_9 = 8
 only_if_set_up_21_9: + make_21_9 - 659 set_up_21_9 <= 0
 demand_21_10: + stock_21_9 + make_21_10 - stock_21_10 = 81
 only_if_set_up_21_10: + make_21_10 - 651 set_up_21_10 <= 0
 demand_21_11: + stock_21_10 + make_21_11 - stock_21_11 = 141
 only_if_set_up_21_11: + make_21_11 - 570 set_up_21_11 <= 0
 demand_21_12: + stock_21_11 + make_21_12 - stock_21_12 = 7
 only_if_set_up_21_12: + make_21_12 - 429 set_up_21_12 <= 0
 demand_21_13: + stock_21_12 + make_21_13 - stock_21_13 = 160
 only_if_set_up_21_13: + make_21_13 - 422 set_up_21_13 <= 0
 demand_21_14: + stock_21_13 + make_21_14 - stock_21_14 = 38
 only_if_set_up_21_14: + make_21_14 - 262 set_up_21_14 <= 0
 demand_21_15: + stock_21_14 + make_21_15 - stock_21_15 = 14
 only_if_set_up_21_15: + make_21_15 - 224 set_up_21_15 <= 0
 demand_21_16: + stock_21_15 + make_21_16 - stock_21_16 = 95
 only_if_set_up_21_16: + make_21_16 - 210 set_up_21_16 <= 0
 demand_21_17: + stock_21_16 + make_21_17 - stock_21_17 = 94
 only_if_set_up_21_17: + make_21_17 - 115 set_up_21_17 <= 0
 demand_21_18: + stock_21_17 + make_21_18 - stock_21_18 = 15
 only_if_set_up_21_18: + make_21_18 - 21 set_up_21_18 <= 0
 demand_21_19: + stock_21_18 + make_21_19 - stock_21_19 = 6
 only_if_set_up_21_19: + make_21_19 - 6 set_up_21_19 <= 0
 demand_22_1: + make_22_1 - stock_22_1 = 115
 only_if_set_up_22_1: + make_22_1 - 1786 set_up_22_1 <= 0
 demand_22_2: + stock_22_1 + make_22_2 - stock_22_2 = 175
 only_if_set_up_22_2: + make_22_2 - 1671 set_up_22_2 <= 0
 demand_22_3: + stock_22_2 + make_22_3 - stock_22_3 = 28
 only_if_set_up_22_3: + make_22_3 - 1496 set_up_22_3 <= 0
 demand_22_4: + stock_22_3 + make_22_4 - stock_22_4 = 125
 only_if_set_up_22_4: + make_22_4 - 1468 set_up_22_4 <= 0
 demand_22_5: + stock_22_4 + make_22_5 - stock_22_5 = 153
 only_if_set_up_22_5: + make_22_5 - 1343 set_up_22_5 <= 0
 demand_22_6: + stock_22_5 + make_22_6 - stock_22_6 = 54
 only_if_set_up_22_6: + make_22_6 - 1190 set_up_22_6 <= 0
 demand_22_7: + stock_22_6 + make_22_7 - stock_22_7 = 9
 only_if_set_up_22_7: + make_22_7 - 1136 set_up_22_7 <= 0
 demand_22_8: + stock_22_7 + make_22_8 - stock_22_8 = 177
 only_if_set_up_22_8: + make_22_8 - 1127 set_up_22_8 <= 0
 demand_22_9: + stock_22_8 + make_22_9 - stock_22_9 = 70
 only_if_set_up_22_9: + make_22_9 - 950 set_up_22_9 <= 0
 demand_22_10: + stock_22_9 + make_22_10 - stock_22_10 = 42
 only_if_set_up_22_10: + make_22_10 - 880 set_up_22_10 <= 0
 demand_22_11: + stock_22_10 + make_22_11 - stock_22_11 = 163
 only_if_set_up_22_11: + make_22_11 - 838 set_up_22_11 <= 0
 demand_22_12: + stock_22_11 + make_22_12 - stock_22_12 = 139
 only_if_set_up_22_12: + make_22_12 - 675 set_up_22_12 <= 0
 demand_22_13: + stock_22_12 + make_22_13 - stock_22_13 = 77
 only_if_set_up_22_13: + make_22_13 - 536 set_up_22_13 <= 0
 demand_22_14: + stock_22_13 + make_22_14 - stock_22_14 = 38
 only_if_set_up_22_14: + make_22_14 - 459 set_up_22_14 <= 0
 demand_22_15: + stock_22_14 + make_22_15 - stock_22_15 = 33
 only_if_set_up_22_15: + make_22_15 - 421 set_up_22_15 <= 0
 demand_22_16: + stock_22_15 + make_22_16 - stock_22_16 = 29
 only_if_set_up_22_16: + make_22_16 - 388 set_up_22_16 <= 0
 demand_22_17: + stock_22_16 + make_22_17 - stock_22_17 = 131
 only_if_set_up_22_17: + make_22_17 - 359 set_up_22_17 <= 0
 demand_22_18: + stock_22_17 + make_22_18 - stock_22_18 = 97
 only_if_set_up_22_18: + make_22_18 - 228 set_up_22_18 <= 0
 demand_22_19: + stock_22_18 + make_22_19 - stock_22_19 = 131
 only_if_set_up_22_19: + make_22_19 - 131 set_up_22_19 <= 0
 demand_23_1: + make_23_1 - stock_23_1 = 150
 only_if_set_up_23_1: + make_23_1 - 1885 set_up_23_1 <= 0
 demand_23_2: + stock_23_1 + make_23_2 - stock_23_2 = 88
 only_if_set_up_23_2: + make_23_2 - 1735 set_up_23_2 <= 0
 demand_23_3: + stock_23_2 + make_23_3 - stock_23_3 = 114
 only_if_set_up_23_3: + make_23_3 - 1647 set_up_23_3 <= 0
 demand_23_4: + stock_23_3 + make_23_4 - stock_23_4 = 89
 only_if_set_up_23_4: + make_23_4 - 1533 set_up_23_4 <= 0
 demand_23_5: + stock_23_4 + make_23_5 - stock_23_5 = 97
 only_if_set_up_23_5: + make_23_5 - 1444 set_up_23_5 <= 0
 demand_23_6: + stock_23_5 + make_23_6 - stock_23_6 = 117
 only_if_set_up_23_6: + make_23_6 - 1347 set_up_23_6 <= 0
 demand_23_7: + stock_23_6 + make_23_7 - stock_23_7 = 24
 only_if_set_up_23_7: + make_23_7 - 1230 set_up_23_7 <= 0
 demand_23_8: + stock_23_7 + make_23_8 - stock_23_8 = 170
 only_if_set_up_23_8: + make_23_8 - 1206 set_up_23_8 <= 0
 demand_23_9: + stock_23_8 + make_23_9 - stock_23_9 = 3
 only_if_set_up_23_9: + make_23_9 - 1036 set_up_23_9 <= 0
 demand_23_10: + stock_23_9 + make_23_10 - stock_23_10 = 110
 only_if_set_up_23_10: + make_23_10 - 1033 set_up_23_10 <= 0
 demand_23_11: + stock_23_10 + make_23_11 - stock_23_11 = 126
 only_if_set_up_23_11: + make_23_11 - 923 set_up_23_11 <= 0
 demand_23_12: + stock_23_11 + make_23_12 - stock_23_12 = 69
 only_if_set_up_23_12: + make_23_12 - 797 set_up_23_12 <= 0
 demand_23_13: + stock_23_12 + make_23_13 - stock_23_13 = 61
 only_if_set_up_23_13: + make_23_13 - 728 set_up_23_13 <= 0
 demand_23_14: + stock_23_13 + make_23_14 - stock_23_14 = 103
 only_if_set_up_23_14: + make_23_14 - 667 set_up_23_14 <= 0
 demand_23_15: + stock_23_14 + make_23_15 - stock_23_15 = 106
 only_if_set_up_23_15: + make_23_15 - 564 set_up_23_15 <= 0
 demand_23_16: + stock_23_15 + make_23_16 - stock_23_16 = 171
 only_if_set_up_23_16: + make_23_16 - 458 set_up_23_16 <= 0
 demand_23_17: + stock_23_16 + make_23_17 - stock_23_17 = 17
 only_if_set_up_23_17: + make_23_17 - 287 set_up_23_17 <= 0
 demand_23_18: + stock_23_17 + make_23_18 - stock_23_18 = 163
 only_if_set_up_23_18: + make_23_18 - 270 set_up_23_18 <= 0
 demand_23_19: + stock_23_18 + make_23_19 - stock_23_19 = 107
 only_if_set_up_23_19: + make_23_19 - 107 set_up_23_19 <= 0
 demand_24_1: + make_24_1 - stock_24_1 = 150
 only_if_set_up_24_1: + make_24_1 - 2115 set_up_24_1 <= 0
 demand_24_2: + stock_24_1 + make_24_2 - stock_24_2 = 161
 only_if_set_up_24_2: + make_24_2 - 1965 set_up_24_2 <= 0
 demand_24_3: + stock_24_2 + make_24_3 - stock_24_3 = 77
 only_if_set_up_24_3: + make_24_3 - 1804 set_up_24_3 <= 0
 demand_24_4: + stock_24_3 + make_24_4 - stock_24_4 = 113
 only_if_set_up_24_4: + make_24_4 - 1727 set_up_24_4 <= 0
 demand_24_5: + stock_24_4 + make_24_5 - stock_24_5 = 180
 only_if_set_up_24_5: + make_24_5 - 1614 set_up_24_5 <= 0
 demand_24_6: + stock_24_5 + make_24_6 - stock_24_6 = 119
 only_if_set_up_24_6: + make_24_6 - 1434 set_up_24_6 <= 0
 demand_24_7: + stock_24_6 + make_24_7 - stock_24_7 = 167
 only_if_set_up_24_7: + make_24_7 - 1315 set_up_24_7 <= 0
 demand_24_8: + stock_24_7 + make_24_8 - stock_24_8 = 114
 only_if_set_up_24_8: + make_24_8 - 1148 set_up_24_8 <= 0
 demand_24_9: + stock_24_8 + make_24_9 - stock_24_9 = 71
 only_if_set_up_24_9: + make_24_9 - 1034 set_up_24_9 <= 0
 demand_24_10: + stock_24_9 + make_24_10 - stock_24_10 = 20
 only_if_set_up_24_10: + make_24_10 - 963 set_up_24_10 <= 0
 demand_24_11: + stock_24_10 + make_24_11 - stock_24_11 = 124
 only_if_set_up_24_11: + make_24_11 - 943 set_up_24_11 <= 0
 demand_24_12: + stock_24_11 + make_24_12 - stock_24_12 = 72
 only_if_set_up_24_12: + make_24_12 - 819 set_up_24_12 <= 0
 demand_24_13: + stock_24_12 + make_24_13 - stock_24_13 = 79
 only_if_set_up_24_13: + make_24_13 - 747 set_up_24_13 <= 0
 demand_24_14: + stock_24_13 + make_24_14 - stock_24_14 = 151
 only_if_set_up_24_14: + make_24_14 - 668 set_up_24_14 <= 0
 demand_24_15: + stock_24_14 + make_24_15 - stock_24_15 = 91
 only_if_set_up_24_15: + make_24_15 - 517 set_up_24_15 <= 0
 demand_24_16: + stock_24_15 + make_24_16 - stock_24_16 = 138
 only_if_set_up_24_16: + make_24_16 - 426 set_up_24_16 <= 0
 demand_24_17: + stock_24_16 + make_24_17 - stock_24_17 = 3
 only_if_set_up_24_17: + make_24_17 - 288 set_up_24_17 <= 0
 demand_24_18: + stock_24_17 + make_24_18 - stock_24_18 = 112
 only_if_set_up_24_18: + make_24_18 - 285 set_up_24_18 <= 0
 demand_24_19: + stock_24_18 + make_24_19 - stock_24_19 = 173
 only_if_set_up_24_19: + make_24_19 - 173 set_up_24_19 <= 0
 demand_25_1: + make_25_1 - stock_25_1 = 97
 only_if_set_up_25_1: + make_25_1 - 1919 set_up_25_1 <= 0
 demand_25_2: + stock_25_1 + make_25_2 - stock_25_2 = 56
 only_if_set_up_25_2: + make_25_2 - 1822 set_up_25_2 <= 0
 demand_25_3: + stock_25_2 + make_25_3 - stock_25_3 = 91
 only_if_set_up_25_3: + make_25_3 - 1766 set_up_25_3 <= 0
 demand_25_4: + stock_25_3 + make_25_4 - stock_25_4 = 180
 only_if_set_up_25_4: + make_25_4 - 1675 set_up_25_4 <= 0
 demand_25_5: + stock_25_4 + make_25_5 - stock_25_5 = 129
 only_if_set_up_25_5: + make_25_5 - 1495 set_up_25_5 <= 0
 demand_25_6: + stock_25_5 + make_25_6 - stock_25_6 = 34
 only_if_set_up_25_6: + make_25_6 - 1366 set_up_25_6 <= 0
 demand_25_7: + stock_25_6 + make_25_7 - stock_25_7 = 108
 only_if_set_up_25_7: + make_25_7 - 1332 set_up_25_7 <= 0
 demand_25_8: + stock_25_7 + make_25_8 - stock_25_8 = 45
 only_if_set_up_25_8: + make_25_8 - 1224 set_up_25_8 <= 0
 demand_25_9: + stock_25_8 + make_25_9 - stock_25_9 = 70
 only_if_set_up_25_9: + make_25_9 - 1179 set_up_25_9 <= 0
 demand_25_10: + stock_25_9 + make_25_10 - stock_25_10 = 76
 only_if_set_up_25_10: + make_25_10 - 1109 set_up_25_10 <= 0
 demand_25_11: + stock_25_10 + make_25_11 - stock_25_11 = 107
 only_if_set_up_25_11: + make_25_11 - 1033 set_up_25_11 <= 0
 demand_25_12: + stock_25_11 + make_25_12 - stock_25_12 = 157
 only_if_set_up_25_12: + make_25_12 - 926 set_up_25_12 <= 0
 demand_25_13: + stock_25_12 + make_25_13 - stock_25_13 = 157
 only_if_set_up_25_13: + make_25_13 - 769 set_up_25_13 <= 0
 demand_25_14: + stock_25_13 + make_25_14 - stock_25_14 = 66
 only_if_set_up_25_14: + make_25_14 - 612 set_up_25_14 <= 0
 demand_25_15: + stock_25_14 + make_25_15 - stock_25_15 = 43
 only_if_set_up_25_15: + make_25_15 - 546 set_up_25_15 <= 0
 demand_25_16: + stock_25_15 + make_25_16 - stock_25_16 = 118
 only_if_set_up_25_16: + make_25_16 - 503 set_up_25_16 <= 0
 demand_25_17: + stock_25_16 + make_25_17 - stock_25_17 = 177
 only_if_set_up_25_17: + make_25_17 - 385 set_up_25_17 <= 0
 demand_25_18: + stock_25_17 + make_25_18 - stock_25_18 = 59
 only_if_set_up_25_18: + make_25_18 - 208 set_up_25_18 <= 0
 demand_25_19: + stock_25_18 + make_25_19 - stock_25_19 = 149
 only_if_set_up_25_19: + make_25_19 - 149 set_up_25_19 <= 0
 demand_26_1: + make_26_1 - stock_26_1 = 111
 only_if_set_up_26_1: + make_26_1 - 1750 set_up_26_1 <= 0
 demand_26_2: + stock_26_1 + make_26_2 - stock_26_2 = 83
 only_if_set_up_26_2: + make_26_2 - 1639 set_up_26_2 <= 0
 demand_26_3: + stock_26_2 + make_26_3 - stock_26_3 = 52
 only_if_set_up_26_3: + make_26_3 - 1556 set_up_26_3 <= 0
 demand_26_4: + stock_26_3 + make_26_4 - stock_26_4 = 153
 only_if_set_up_26_4: + make_26_4 - 1504 set_up_26_4 <= 0
 demand_26_5: + stock_26_4 + make_26_5 - stock_26_5 = 121
 only_if_set_up_26_5: + make_26_5 - 1351 set_up_26_5 <= 0
 demand_26_6: + stock_26_5 + make_26_6 - stock_26_6 = 135
 only_if_set_up_26_6: + make_26_6 - 1230 set_up_26_6 <= 0
 demand_26_7: + stock_26_6 + make_26_7 - stock_26_7 = 54
 only_if_set_up_26_7: + make_26_7 - 1095 set_up_26_7 <= 0
 demand_26_8: + stock_26_7 + make_26_8 - stock_26_8 = 171
 only_if_set_up_26_8: + make_26_8 - 1041 set_up_26_8 <= 0
 demand_26_9: + stock_26_8 + make_26_9 - stock_26_9 = 172
 only_if_set_up_26_9: + make_26_9 - 870 set_up_26_9 <= 0
 demand_26_10: + stock_26_9 + make_26_10 - stock_26_10 = 10
 only_if_set_up_26_10: + make_26_10 - 698 set_up_26_10 <= 0
 demand_26_11: + stock_26_10 + make_26_11 - stock_26_11 = 84
 only_if_set_up_26_11: + make_26_11 - 688 set_up_26_11 <= 0
 demand_26_12: + stock_26_11 + make_26_12 - stock_26_12 = 137
 only_if_set_up_26_12: + make_26_12 - 604 set_up_26_12 <= 0
 demand_26_13: + stock_26_12 + make_26_13 - stock_26_13 = 56
 only_if_set_up_26_13: + make_26_13 - 467 set_up_26_13 <= 0
 demand_26_14: + stock_26_13 + make_26_14 - stock_26_14 = 48
 only_if_set_up_26_14: + make_26_14 - 411 set_up_26_14 <= 0
 demand_26_15: + stock_26_14 + make_26_15 - stock_26_15 = 5
 only_if_set_up_26_15: + make_26_15 - 363 set_up_26_15 <= 0
 demand_26_16: + stock_26_15 + make_26_16 - stock_26_16 = 96
 only_if_set_up_26_16: + make_26_16 - 358 set_up_26_16 <= 0
 demand_26_17: + stock_26_16 + make_26_17 - stock_26_17 = 51
 only_if_set_up_26_17: + make_26_17 - 262 set_up_26_17 <= 0
 demand_26_18: + stock_26_17 + make_26_18 - stock_26_18 = 91
 only_if_set_up_26_18: + make_26_18 - 211 set_up_26_18 <= 0
 demand_26_19: + stock_26_18 + make_26_19 - stock_26_19 = 120
 only_if_set_up_26_19: + make_26_19 - 120 set_up_26_19 <= 0
 demand_27_1: + make_27_1 - stock_27_1 = 89
 only_if_set_up_27_1: + make_27_1 - 1843 set_up_27_1 <= 0
 demand_27_2: + stock_27_1 + make_27_2 - stock_27_2 = 166
 only_if_set_up_27_2: + make_27_2 - 1754 set_up_27_2 <= 0
 demand_27_3: + stock_27_2 + make_27_3 - stock_27_3 = 140
 only_if_set_up_27_3: + make_27_3 - 1588 set_up_27_3 <= 0
 demand_27_4: + stock_27_3 + make_27_4 - stock_27_4 = 143
 only_if_set_up_27_4: + make_27_4 - 1448 set_up_27_4 <= 0
 demand_27_5: + stock_27_4 + make_27_5 - stock_27_5 = 164
 only_if_set_up_27_5: + make_27_5 - 1305 set_up_27_5 <= 0
 demand_27_6: + stock_27_5 + make_27_6 - stock_27_6 = 45
 only_if_set_up_27_6: + make_27_6 - 1141 set_up_27_6 <= 0
 demand_27_7: + stock_27_6 + make_27_7 - stock_27_7 = 22
 only_if_set_up_27_7: + make_27_7 - 1096 set_up_27_7 <= 0
 demand_27_8: + stock_27_7 + make_27_8 - stock_27_8 = 172
 only_if_set_up_27_8: + make_27_8 - 1074 set_up_27_8 <= 0
 demand_27_9: + stock_27_8 + make_27_9 - stock_27_9 = 109
 only_if_set_up_27_9: + make_27_9 - 902 set_up_27_9 <= 0
 demand_27_10: + stock_27_9 + make_27_10 - stock_27_10 = 68
 only_if_set_up_27_10: + make_27_10 - 793 set_up_27_10 <= 0
 demand_27_11: + stock_27_10 + make_27_11 - stock_27_11 = 9
 only_if_set_up_27_11: + make_27_11 - 725 set_up_27_11 <= 0
 demand_27_12: + stock_27_11 + make_27_12 - stock_27_12 = 75
 only_if_set_up_27_12: + make_27_12 - 716 set_up_27_12 <= 0
 demand_27_13: + stock_27_12 + make_27_13 - stock_27_13 = 116
 only_if_set_up_27_13: + make_27_13 - 641 set_up_27_13 <= 0
 demand_27_14: + stock_27_13 + make_27_14 - stock_27_14 = 68
 only_if_set_up_27_14: + make_27_14 - 525 set_up_27_14 <= 0
 demand_27_15: + stock_27_14 + make_27_15 - stock_27_15 = 12
 only_if_set_up_27_15: + make_27_15 - 457 set_up_27_15 <= 0
 demand_27_16: + stock_27_15 + make_27_16 - stock_27_16 = 41
 only_if_set_up_27_16: + make_27_16 - 445 set_up_27_16 <= 0
 demand_27_17: + stock_27_16 + make_27_17 - stock_27_17 = 115
 only_if_set_up_27_17: + make_27_17 - 404 set_up_27_17 <= 0
 demand_27_18: + stock_27_17 + make_27_18 - stock_27_18 = 114
 only_if_set_up_27_18: + make_27_18 - 289 set_up_27_18 <= 0
 demand_27_19: + stock_27_18 + make_27_19 - stock_27_19 = 175
 only_if_set_up_27_19: + make_27_19 - 175 set_up_27_19 <= 0
 demand_28_1: + make_28_1 - stock_28_1 = 111
 only_if_set_up_28_1: + make_28_1 - 2094 set_up_28_1 <= 0
 demand_28_2: + stock_28_1 + make_28_2 - stock_28_2 = 128
 only_if_set_up_28_2: + make_28_2 - 1983 set_up_28_2 <= 0
 demand_28_3: + stock_28_2 + make_28_3 - stock_28_3 = 142
 only_if_set_up_28_3: + make_28_3 - 1855 set_up_28_3 <= 0
 demand_28_4: + stock_28_3 + make_28_4 - stock_28_4 = 107
 only_if_set_up_28_4: + make_28_4 - 1713 set_up_28_4 <= 0
 demand_28_5: + stock_28_4 + make_28_5 - stock_28_5 = 177
 only_if_set_up_28_5: + make_28_5 - 1606 set_up_28_5 <= 0
 demand_28_6: + stock_28_5 + make_28_6 - stock_28_6 = 179
 only_if_set_up_28_6: + make_28_6 - 1429 set_up_28_6 <= 0
 demand_28_7: + stock_28_6 + make_28_7 - stock_28_7 = 22
 only_if_set_up_28_7: + make_28_7 - 1250 set_up_28_7 <= 0
 demand_28_8: + stock_28_7 + make_28_8 - stock_28_8 = 123
 only_if_set_up_28_8: + make_28_8 - 1228 set_up_28_8 <= 0
 demand_28_9: + stock_28_8 + make_28_9 - stock_28_9 = 94
 only_if_set_up_28_9: + make_28_9 - 1105 set_up_28_9 <= 0
 demand_28_10: + stock_28_9 + make_28_10 - stock_28_10 = 53
 only_if_set_up_28_10: + make_28_10 - 1011 set_up_28_10 <= 0
 demand_28_11: + stock_28_10 + make_28_11 - stock_28_11 = 114
 only_if_set_up_28_11: + make_28_11 - 958 set_up_28_11 <= 0
 demand_28_12: + stock_28_11 + make_28_12 - stock_28_12 = 158
 only_if_set_up_28_12: + make_28_12 - 844 set_up_28_12 <= 0
 demand_28_13: + stock_28_12 + make_28_13 - stock_28_13 = 105
 only_if_set_up_28_13: + make_28_13 - 686 set_up_28_13 <= 0
 demand_28_14: + stock_28_13 + make_28_14 - stock_28_14 = 47
 only_if_set_up_28_14: + make_28_14 - 581 set_up_28_14 <= 0
 demand_28_15: + stock_28_14 + make_28_15 - stock_28_15 = 82
 only_if_set_up_28_15: + make_28_15 - 534 set_up_28_15 <= 0
 demand_28_16: + stock_28_15 + make_28_16 - stock_28_16 = 121
 only_if_set_up_28_16: + make_28_16 - 452 set_up_28_16 <= 0
 demand_28_17: + stock_28_16 + make_28_17 - stock_28_17 = 120
 only_if_set_up_28_17: + make_28_17 - 331 set_up_28_17 <= 0
 demand_28_18: + stock_28_17 + make_28_18 - stock_28_18 = 169
 only_if_set_up_28_18: + make_28_18 - 211 set_up_28_18 <= 0
 demand_28_19: + stock_28_18 + make_28_19 - stock_28_19 = 42
 only_if_set_up_28_19: + make_28_19 - 42 set_up_28_19 <= 0
 demand_29_1: + make_29_1 - stock_29_1 = 26
 only_if_set_up_29_1: + make_29_1 - 1665 set_up_29_1 <= 0
 demand_29_2: + stock_29_1 + make_29_2 - stock_29_2 = 121
 only_if_set_up_29_2: + make_29_2 - 1639 set_up_29_2 <= 0
 demand_29_3: + stock_29_2 + make_29_3 - stock_29_3 = 66
 only_if_set_up_29_3: + make_29_3 - 1518 set_up_29_3 <= 0
 demand_29_4: + stock_29_3 + make_29_4 - stock_29_4 = 95
 only_if_set_up_29_4: + make_29_4 - 1452 set_up_29_4 <= 0
 demand_29_5: + stock_29_4 + make_29_5 - stock_29_5 = 88
 only_if_set_up_29_5: + make_29_5 - 1357 set_up_29_5 <= 0
 demand_29_6: + stock_29_5 + make_29_6 - stock_29_6 = 66
 only_if_set_up_29_6: + make_29_6 - 1269 set_up_29_6 <= 0
 demand_29_7: + stock_29_6 + make_29_7 - stock_29_7 = 174
 only_if_set_up_29_7: + make_29_7 - 1203 set_up_29_7 <= 0
 demand_29_8: + stock_29_7 + make_29_8 - stock_29_8 = 112
 only_if_set_up_29_8: + make_29_8 - 1029 set_up_29_8 <= 0
 demand_29_9: + stock_29_8 + make_29_9 - stock_29_9 = 37
 only_if_set_up_29_9: + make_29_9 - 917 set_up_29_9 <= 0
 demand_29_10: + stock_29_9 + make_29_10 - stock_29_10 = 155
 only_if_set_up_29_10: + make_29_10 - 880 set_up_29_10 <= 0
 demand_29_11: + stock_29_10 + make_29_11 - stock_29_11 = 101
 only_if_set_up_29_11: + make_29_11 - 725 set_up_29_11 <= 0
 demand_29_12: + stock_29_11 + make_29_12 - stock_29_12 = 92
 only_if_set_up_29_12: + make_29_12 - 624 set_up_29_12 <= 0
 demand_29_13: + stock_29_12 + make_29_13 - stock_29_13 = 1
 only_if_set_up_29_13: + make_29_13 - 532 set_up_29_13 <= 0
 demand_29_14: + stock_29_13 + make_29_14 - stock_29_14 = 4
 only_if_set_up_29_14: + make_29_14 - 531 set_up_29_14 <= 0
 demand_29_15: + stock_29_14 + make_29_15 - stock_29_15 = 91
 only_if_set_up_29_15: + make_29_15 - 527 set_up_29_15 <= 0
 demand_29_16: + stock_29_15 + make_29_16 - stock_29_16 = 162
 only_if_set_up_29_16: + make_29_16 - 436 set_up_29_16 <= 0
 demand_29_17: + stock_29_16 + make_29_17 - stock_29_17 = 89
 only_if_set_up_29_17: + make_29_17 - 274 set_up_29_17 <= 0
 demand_29_18: + stock_29_17 + make_29_18 - stock_29_18 = 24
 only_if_set_up_29_18: + make_29_18 - 185 set_up_29_18 <= 0
 demand_29_19: + stock_29_18 + make_29_19 - stock_29_19 = 161
 only_if_set_up_29_19: + make_29_19 - 161 set_up_29_19 <= 0
 demand_30_1: + make_30_1 - stock_30_1 = 29
 only_if_set_up_30_1: + make_30_1 - 1987 set_up_30_1 <= 0
 demand_30_2: + stock_30_1 + make_30_2 - stock_30_2 = 141
 only_if_set_up_30_2: + make_30_2 - 1958 set_up_30_2 <= 0
 demand_30_3: + stock_30_2 + make_30_3 - stock_30_3 = 157
 only_if_set_up_30_3: + make_30_3 - 1817 set_up_30_3 <= 0
 demand_30_4: + stock_30_3 + make_30_4 - stock_30_4 = 115
 only_if_set_up_30_4: + make_30_4 - 1660 set_up_30_4 <= 0
 demand_30_5: + stock_30_4 + make_30_5 - stock_30_5 = 10
 only_if_set_up_30_5: + make_30_5 - 1545 set_up_30_5 <= 0
 demand_30_6: + stock_30_5 + make_30_6 - stock_30_6 = 64
 only_if_set_up_30_6: + make_30_6 - 1535 set_up_30_6 <= 0
 demand_30_7: + stock_30_6 + make_30_7 - stock_30_7 = 104
 only_if_set_up_30_7: + make_30_7 - 1471 set_up_30_7 <= 0
 demand_30_8: + stock_30_7 + make_30_8 - stock_30_8 = 82
 only_if_set_up_30_8: + make_30_8 - 1367 set_up_30_8 <= 0
 demand_30_9: + stock_30_8 + make_30_9 - stock_30_9 = 165
 only_if_set_up_30_9: + make_30_9 - 1285 set_up_30_9 <= 0
 demand_30_10: + stock_30_9 + make_30_10 - stock_30_10 = 150
 only_if_set_up_30_10: + make_30_10 - 1120 set_up_30_10 <= 0
 demand_30_11: + stock_30_10 + make_30_11 - stock_30_11 = 86
 only_if_set_up_30_11: + make_30_11 - 970 set_up_30_11 <= 0
 demand_30_12: + stock_30_11 + make_30_12 - stock_30_12 = 30
 only_if_set_up_30_12: + make_30_12 - 884 set_up_30_12 <= 0
 demand_30_13: + stock_30_12 + make_30_13 - stock_30_13 = 176
 only_if_set_up_30_13: + make_30_13 - 854 set_up_30_13 <= 0
 demand_30_14: + stock_30_13 + make_30_14 - stock_30_14 = 172
 only_if_set_up_30_14: + make_30_14 - 678 set_up_30_14 <= 0
 demand_30_15: + stock_30_14 + make_30_15 - stock_30_15 = 27
 only_if_set_up_30_15: + make_30_15 - 506 set_up_30_15 <= 0
 demand_30_16: + stock_30_15 + make_30_16 - stock_30_16 = 164
 only_if_set_up_30_16: + make_30_16 - 479 set_up_30_16 <= 0
 demand_30_17: + stock_30_16 + make_30_17 - stock_30_17 = 49
 only_if_set_up_30_17: + make_30_17 - 315 set_up_30_17 <= 0
 demand_30_18: + stock_30_17 + make_30_18 - stock_30_18 = 151
 only_if_set_up_30_18: + make_30_18 - 266 set_up_30_18 <= 0
 demand_30_19: + stock_30_18 + make_30_19 - stock_30_19 = 115
 only_if_set_up_30_19: + make_30_19 - 115 set_up_30_19 <= 0
Bounds
 0 <= set_up_1_1 <= 1
 0 <= set_up_1_2 <= 1
 0 <= set_up_1_3 <= 1
 0 <= set_up_1_4 <= 1
 0 <= set_up_1_5 <= 1
 0 <= set_up_1_6 <= 1
 0 <= set_up_1_7 <= 1
 0 <= set_up_1_8 <= 1
 0 <= set_up_1_9 <= 1
 0 <= set_up_1_10 <= 1
 0 <= set_up_1_11 <= 1
 0 <= set_up_1_12 <= 1
 0 <= set_up_1_13 <= 1
 0 <= set_up_1_14 <= 1
 0 <= set_up_1_15 <= 1
 0 <= set_up_1_16 <= 1
 0 <= set_up_1_17 <= 1
 0 <= set_up_1_18 <= 1
 0 <= set_up_1_19 <= 1
 0 <= set_up_2_1 <= 1
 0 <= set_up_2_2 <= 1
 0 <= set_up_2_3 <= 1
 0 <= set_up_2_4 <= 1
 0 <= set_up_2_5 <= 1
 0 <= set_up_2_6 <= 1
 0 <= set_up_2_7 <= 1
 0 <= set_up_2_8 <= 1
 0 <= set_up_2_9 <= 1
 0 <= set_up_2_10 <= 1
 0 <= set_up_2_11 <= 1
 0 <= set_up_2_12 <= 1
 0 <= set_up_2_13 <= 1
 0 <= set_up_2_14 <= 1
 0 <= set_up_2_15 <= 1
 0 <= set_up_2_16 <= 1
 0 <= set_up_2_17 <= 1
 0 <= set_up_2_18 <= 1
 0 <= set_up_2_19 <= 1
 0 <= set_up_3_1 <= 1
 0 <= set_up_3_2 <= 1
 0 <= set_up_3_3 <= 1
 0 <= set_up_3_4 <= 1
 0 <= set_up_3_5 <= 1
 0 <= set_up_3_6 <= 1
 0 <= set_up_3_7 <= 1
 0 <= set_up_3_8 <= 1
 0 <= set_up_3_9 <= 1
 0 <= set_up_3_10 <= 1
 0 <= set_up_3_11 <= 1
 0 <= set_up_3_12 <= 1
 0 <= set_up_3_13 <= 1
 0 <= set_up_3_14 <= 1
 0 <= set_up_3_15 <= 1
 0 <= set_up_3_16 <= 1
 0 <= set_up_3_17 <= 1
 0 <= set_up_3_18 <= 1
 0 <= set_up_3_19 <= 1
 0 <= set_up_4_1 <= 1
 0 <= set_up_4_2 <= 1
 0 <= set_up_4_3 <= 1
 0 <= set_up_4_4 <= 1
 0 <= set_up_4_5 <= 1
 0 <= set_up_4_6 <= 1
 0 <= set_up_4_7 <= 1
 0 <= set_up_4_8 <= 1
 0 <= set_up_4_9 <= 1
 0 <= set_up_4_10 <= 1
 0 <= set_up_4_11 <= 1
 0 <= set_up_4_12 <= 1
 0 <= set_up_4_13 <= 1
 0 <= set_up_4_14 <= 1
 0 <= set_up_4_15 <= 1
 0 <= set_up_4_16 <= 1
 0 <= set_up_4_17 <= 1
 0 <= set_up_4_18 <= 1
 0 <= set_up_4_19 <= 1
 0 <= set_up_5_1 <= 1
 0 <= set_up_5_2 <= 1
 0 <= set_up_5_3 <= 1
 0 <= set_up_5_4 <= 1
 0 <= set_up_5_5 <= 1
 0 <= set_up_5_6 <= 1
 0 <= set_up_5_7 <= 1
 0 <= set_up_5_8 <= 1
 0 <= set_up_5_9 <= 1
 0 <= set_up_5_10 <= 1
 0 <= set_up_5_11 <= 1
 0 <= set_up_5_12 <= 1
 0 <= set_up_5_13 <= 1
 0 <= set_up_5_14 <= 1
 0 <= set_up_5_15 <= 1
 0 <= set_up_5_16 <= 1
 0 <= set_up_5_17 <= 1
 0 <= set_up_5_18 <= 1
 0 <= set_up_5_19 <= 1
 0 <= set_up_6_1 <= 1
 0 <= set_up_6_2 <= 1
 0 <= set_up_6_3 <= 1
 0 <= set_up_6_4 <= 1
 0 <= set_up_6_5 <= 1
 0 <= set_up_6_6 <= 1
 0 <= set_up_6_7 <= 1
 0 <= set_up_6_8 <= 1
 0 <= set_up_6_9 <= 1
 0 <= set_up_6_10 <= 1
 0 <= set_up_6_11 <= 1
 0 <= set_up_6_12 <= 1
 0 <= set_up_6_13 <= 1
 0 <= set_up_6_14 <= 1
 0 <= set_up_6_15 <= 1
 0 <= set_up_6_16 <= 1
 0 <= set_up_6_17 <= 1
 0 <= set_up_6_18 <= 1
 0 <= set_up_6_19 <= 1
 0 <= set_up_7_1 <= 1
 0 <= set_up_7_2 <= 1
 0 <= set_up_7_3 <= 1
 0 <= set_up_7_4 <= 1
 0 <= set_up_7_5 <= 1
 0 <= set_up_7_6 <= 1
 0 <= set_up_7_7 <= 1
 0 <= set_up_7_8 <= 1
 0 <= set_up_7_9 <= 1
 0 <= set_up_7_10 <= 1
 0 <= set_up_7_11 <= 1
 0 <= set_up_7_12 <= 1
 0 <= set_up_7_13 <= 1
 0 <= set_up_7_14 <= 1
 0 <= set_up_7_15 <= 1
 0 <= set_up_7_16 <= 1
 0 <= set_up_7_17 <= 1
 0 <= set_up_7_18 <= 1
 0 <= set_up_7_19 <= 1
 0 <= set_up_8_1 <= 1
 0 <= set_up_8_2 <= 1
 0 <= set_up_8_3 <= 1
 0 <= set_up_8_4 <= 1
 0 <= set_up_8_5 <= 1
 0 <= set_up_8_6 <= 1
 0 <= set_up_8_7 <= 1
 0 <= set_up_8_8 <= 1
 0 <= set_up_8_9 <= 1
 0 <= set_up_8_10 <= 1
 0 <= set_up_8_11 <= 1
 0 <= set_up_8_12 <= 1
 0 <= set_up_8_13 <= 1
 0 <= set_up_8_14 <= 1
 0 <= set_up_8_15 <= 1
 0 <= set_up_8_16 <= 1
 0 <= set_up_8_17 <= 1
 0 <= set_up_8_18 <= 1
 0 <= set_up_8_19 <= 1
 0 <= set_up_9_1 <= 1
 0 <= set_up_9_2 <= 1
 0 <= set_up_9_3 <= 1
 0 <= set_up_9_4 <= 1
 0 <= set_up_9_5 <= 1
 0 <= set_up_9_6 <= 1
 0 <= set_up_9_7 <= 1
 0 <= set_up_9_8 <= 1
 0 <= set_up_9_9 <= 1
 0 <= set_up_9_10 <= 1
 0 <= set_up_9_11 <= 1
 0 <= set_up_9_12 <= 1
 0 <= set_up_9_13 <= 1
 0 <= set_up_9_14 <= 1
 0 <= set_up_9_15 <= 1
 0 <= set_up_9_16 <= 1
 0 <= set_up_9_17 <= 1
 0 <= set_up_9_18 <= 1
 0 <= set_up_9_19 <= 1
 0 <= set_up_10_1 <= 1
 0 <= set_up_10_2 <= 1
 0 <= set_up_10_3 <= 1
 0 <= set_up_10_4 <= 1
 0 <= set_up_10_5 <= 1
 0 <= set_up_10_6 <= 1
 0 <= set_up_10_7 <= 1
 0 <= set_up_10_8 <= 1
 0 <= set_up_10_9 <= 1
 0 <= set_up_10_10 <= 1
 0 <= set_up_10_11 <= 1
 0 <= set_up_10_12 <= 1
 0 <= set_up_10_13 <= 1
 0 <= set_up_10_14 <= 1
 0 <= set_up_10_15 <= 1
 0 <= set_up_10_16 <= 1
 0 <= set_up_10_17 <= 1
 0 <= set_up_10_18 <= 1
 0 <= set_up_10_19 <= 1
 0 <= set_up_11_1 <= 1
 0 <= set_up_11_2 <= 1
 0 <= set_up_11_3 <= 1
 0 <= set_up_11_4 <= 1
 0 <= set_up_11_5 <= 1
 0 <= set_up_11_6 <= 1
 0 <= set_up_11_7 <= 1
 0 <= set_up_11_8 <= 1
 0 <= set_up_11_9 <= 1
 0 <= set_up_11_10 <= 1
 0 <= set_up_11_11 <= 1
 0 <= set_up_11_12 <= 1
 0 <= set_up_11_13 <= 1
 0 <= set_up_11_14 <= 1
 0 <= set_up_11_15 <= 1
 0 <= set_up_11_16 <= 1
 0 <= set_up_11_17 <= 1
 0 <= set_up_11_18 <= 1
 0 <= set_up_11_19 <= 1
 0 <= set_up_12_1 <= 1
 0 <= set_up_12_2 <= 1
 0 <= set_up_12_3 <= 1
 0 <= set_up_12_4 <= 1
 0 <= set_up_12_5 <= 1
 0 <= set_up_12_6 <= 1
 0 <= set_up_12_7 <= 1
 0 <= set_up_12_8 <= 1
 0 <= set_up_12_9 <= 1
 0 <= set_up_12_10 <= 1
 0 <= set_up_12_11 <= 1
 0 <= set_up_12_12 <= 1
 0 <= set_up_12_13 <= 1
 0 <= set_up_12_14 <= 1
 0 <= set_up_12_15 <= 1
 0 <= set_up_12_16 <= 1
 0 <= set_up_12_17 <= 1
 0 <= set_up_12_18 <= 1
 0 <= set_up_12_19 <= 1
 0 <= set_up_13_1 <= 1
 0 <= set_up_13_2 <= 1
 0 <= set_up_13_3 <= 1
 0 <= set_up_13_4 <= 1
 0 <= set_up_13_5 <= 1
 0 <= set_up_13_6 <= 1
 0 <= set_up_13_7 <= 1
 0 <= set_up_13_8 <= 1
 0 <= set_up_13_9 <= 1
 0 <= set_up_13_10 <= 1
 0 <= set_up_13_11 <= 1
 0 <= set_up_13_12 <= 1
 0 <= set_up_13_13 <= 1
 0 <= set_up_13_14 <= 1
 0 <= set_up_13_15 <= 1
 0 <= set_up_13_16 <= 1
 0 <= set_up_13_17 <= 1
 0 <= set_up_13_18 <= 1
 0 <= set_up_13_19 <= 1
 0 <= set_up_14_1 <= 1
 0 <= set_up_14_2 <= 1
 0 <= set_up_14_3 <= 1
 0 <= set_up_14_4 <= 1
 0 <= set_up_14_5 <= 1
 0 <= set_up_14_6 <= 1
 0 <= set_up_14_7 <= 1
 0 <= set_up_14_8 <= 1
 0 <= set_up_14_9 <= 1
 0 <= set_up_14_10 <= 1
 0 <= set_up_14_11 <= 1
 0 <= set_up_14_12 <= 1
 0 <= set_up_14_13 <= 1
 0 <= set_up_14_14 <= 1
 0 <= set_up_14_15 <= 1
 0 <= set_up_14_16 <= 1
 0 <= set_up_14_17 <= 1
 0 <= set_up_14_18 <= 1
 0 <= set_up_14_19 <= 1
 0 <= set_up_15_1 <= 1
 0 <= set_up_15_2 <= 1
 0 <= set_up_15_3 <= 1
 0 <= set_up_15_4 <= 1
 0 <= set_up_15_5 <= 1
 0 <= set_up_15_6 <= 1
 0 <= set_up_15_7 <= 1
 0 <= set_up_15_8 <= 1
 0 <= set_up_15_9 <= 1
 0 <= set_up_15_10 <= 1
 0 <= set_up_15_11 <= 1
 0 <= set_up_15_12 <= 1
 0 <= set_up_15_13 <= 1
 0 <= set_up_15_14 <= 1
 0 <= set_up_15_15 <= 1
 0 <= set_up_15_16 <= 1
 0 <= set_up_15_17 <= 1
 0 <= set_up_15_18 <= 1
 0 <= set_up_15_19 <= 1
 0 <= set_up_16_1 <= 1
 0 <= set_up_16_2 <= 1
 0 <= set_up_16_3 <= 1
 0 <= set_up_16_4 <= 1
 0 <= set_up_16_5 <= 1
 0 <= set_up_16_6 <= 1
 0 <= set_up_16_7 <= 1
 0 <= set_up_16_8 <= 1
 0 <= set_up_16_9 <= 1
 0 <= set_up_16_10 <= 1
 0 <= set_up_16_11 <= 1
 0 <= set_up_16_12 <= 1
 0 <= set_up_16_13 <= 1
 0 <= set_up_16_14 <= 1
 0 <= set_up_16_15 <= 1
 0 <= set_up_16_16 <= 1
 0 <= set_up_16_17 <= 1
 0 <= set_up_16_18 <= 1
 0 <= set_up_16_19 <= 1
 0 <= set_up_17_1 <= 1
 0 <= set_up_17_2 <= 1
 0 <= set_up_17_3 <= 1
 0 <= set_up_17_4 <= 1
 0 <= set_up_17_5 <= 1
 0 <= set_up_17_6 <= 1
 0 <= set_up_17_7 <= 1
 0 <= set_up_17_8 <= 1
 0 <= set_up_17_9 <= 1
 0 <= set_up_17_10 <= 1
 0 <= set_up_17_11 <= 1
 0 <= set_up_17_12 <= 1
 0 <= set_up_17_13 <= 1
 0 <= set_up_17_14 <= 1
 0 <= set_up_17_15 <= 1
 0 <= set_up_17_16 <= 1
 0 <= set_up_17_17 <= 1
 0 <= set_up_17_18 <= 1
 0 <= set_up_17_19 <= 1
 0 <= set_up_18_1 <= 1
 0 <= set_up_18_2 <= 1
 0 <= set_up_18_3 <= 1
 0 <= set_up_18_4 <= 1
 0 <= set_up_18_5 <= 1
 0 <= set_up_18_6 <= 1
 0 <= set_up_18_7 <= 1
 0 <= set_up_18_8 <= 1
 0 <= set_up_18_9 <= 1
 0 <= set_up_18_10 <= 1
 0 <= set_up_18_11 <= 1
 0 <= set_up_18_12 <= 1
 0 <= set_up_18_13 <= 1
 0 <= set_up_18_14 <= 1
 0 <= set_up_18_15 <= 1
 0 <= set_up_18_16 <= 1
 0 <= set_up_18_17 <= 1
 0 <= set_up_18_18 <= 1
 0 <= set_up_18_19 <= 1
 0 <= set_up_19_1 <= 1
 0 <= set_up_19_2 <= 1
 0 <= set_up_19_3 <= 1
 0 <= set_up_19_4 <= 1
 0 <= set_up_19_5 <= 1
 0 <= set_up_19_6 <= 1
 0 <= set_up_19_7 <= 1
 0 <= set_up_19_8 <= 1
 0 <= set_up_19_9 <= 1
 0 <= set_up_19_10 <= 1
 0 <= set_up_19_11 <= 1
 0 <= set_up_19_12 <= 1
 0 <= set_up_19_13 <= 1
 0 <= set_up_19_14 <= 1
 0 <= set_up_19_15 <= 1
 0 <= set_up_19_16 <= 1
 0 <= set_up_19_17 <= 1
 0 <= set_up_19_18 <= 1
 0 <= set_up_19_19 <= 1
 0 <= set_up_20_1 <= 1
 0 <= set_up_20_2 <= 1
 0 <= set_up_20_3 <= 1
 0 <= set_up_20_4 <= 1
 0 <= set_up_20_5 <= 1
 0 <= set_up_20_6 <= 1
 0 <= set_up_20_7 <= 1
 0 <= set_up_20_8 <= 1
 0 <= set_up_20_9 <= 1
 0 <= set_up_20_10 <= 1
 0 <= set_up_20_11 <= 1
 0 <= set_up_20_12 <= 1
 0 <= set_up_20_13 <= 1
 0 <= set_up_20_14 <= 1
 0 <= set_up_20_15 <= 1
 0 <= set_up_20_16 <= 1
 0 <= set_up_20_17 <= 1
 0 <= set_up_20_18 <= 1
 0 <= set_up_20_19 <= 1
 0 <= set_up_21_1 <= 1
 0 <= set_up_21_2 <= 1
 0 <= set_up_21_3 <= 1
 0 <= set_up_21_4 <= 1
 0 <= set_up_21_5 <= 1
 0 <= set_up_21_6 <= 1
 0 <= set_up_21_7 <= 1
 0 <= set_up_21_8 <= 1
 0 <= set_up_21_9 <= 1
 0 <= set_up_21_10 <= 1
 0 <= set_up_21_11 <= 1
 0 <= set_up_21_12 <= 1
 0 <= set_up_21_13 <= 1
 0 <= set_up_21_14 <= 1
 0 <= set_up_21_15 <= 1
 0 <= set_up_21_16 <= 1
 0 <= set_up_21_17 <= 1
 0 <= set_up_21_18 <= 1
 0 <= set_up_21_19 <= 1
 0 <= set_up_22_1 <= 1
 0 <= set_up_22_2 <= 1
 0 <= set_up_22_3 <= 1
 0 <= set_up_22_4 <= 1
 0 <= set_up_22_5 <= 1
 0 <= set_up_22_6 <= 1
 0 <= set_up_22_7 <= 1
 0 <= set_up_22_8 <= 1
 0 <= set_up_22_9 <= 1
 0 <= set_up_22_10 <= 1
 0 <= set_up_22_11 <= 1
 0 <= set_up_22_12 <= 1
 0 <= set_up_22_13 <= 1
 0 <= set_up_22_14 <= 1
 0 <= set_up_22_15 <= 1
 0 <= set_up_22_16 <= 1
 0 <= set_up_22_17 <= 1
 0 <= set_up_22_18 <= 1
 0 <= set_up_22_19 <= 1
 0 <= set_up_23_1 <= 1
 0 <= set_up_23_2 <= 1
 0 <= set_up_23_3 <= 1
 0 <= set_up_23_4 <= 1
 0 <= set_up_23_5 <= 1
 0 <= set_up_23_6 <= 1
 0 <= set_up_23_7 <= 1
 0 <= set_up_23_8 <= 1
 0 <= set_up_23_9 <= 1
 0 <= set_up_23_10 <= 1
 0 <= set_up_23_11 <= 1
 0 <= set_up_23_12 <= 1
 0 <= set_up_23_13 <= 1
 0 <= set_up_23_14 <= 1
 0 <= set_up_23_15 <= 1
 0 <= set_up_23_16 <= 1
 0 <= set_up_23_17 <= 1
 0 <= set_up_23_18 <= 1
 0 <= set_up_23_19 <= 1
 0 <= set_up_24_1 <= 1
 0 <= set_up_24_2 <= 1
 0 <= set_up_24_3 <= 1
 0 <= set_up_24_4 <= 1
 0 <= set_up_24_5 <= 1
 0 <= set_up_24_6 <= 1
 0 <= set_up_24_7 <= 1
 0 <= set_up_24_8 <= 1
 0 <= set_up_24_9 <= 1
 0 <= set_up_24_10 <= 1
 0 <= set_up_24_11 <= 1
 0 <= set_up_24_12 <= 1
 0 <= set_up_24_13 <= 1
 0 <= set_up_24_14 <= 1
 0 <= set_up_24_15 <= 1
 0 <= set_up_24_16 <= 1
 0 <= set_up_24_17 <= 1
 0 <= set_up_24_18 <= 1
 0 <= set_up_24_19 <= 1
 0 <= set_up_25_1 <= 1
 0 <= set_up_25_2 <= 1
 0 <= set_up_25_3 <= 1
 0 <= set_up_25_4 <= 1
 0 <= set_up_25_5 <= 1
 0 <= set_up_25_6 <= 1
 0 <= set_up_25_7 <= 1
 0 <= set_up_25_8 <= 1
 0 <= set_up_25_9 <= 1
 0 <= set_up_25_10 <= 1
 0 <= set_up_25_11 <= 1
 0 <= set_up_25_12 <= 1
 0 <= set_up_25_13 <= 1
 0 <= set_up_25_14 <= 1
 0 <= set_up_25_15 <= 1
 0 <= set_up_25_16 <= 1
 0 <= set_up_25_17 <= 1
 0 <= set_up_25_18 <= 1
 0 <= set_up_25_19 <= 1
 0 <= set_up_26_1 <= 1
 0 <= set_up_26_2 <= 1
 0 <= set_up_26_3 <= 1
 0 <= set_up_26_4 <= 1
 0 <= set_up_26_5 <= 1
 0 <= set_up_26_6 <= 1
 0 <= set_up_26_7 <= 1
 0 <= set_up_26_8 <= 1
 0 <= set_up_26_9 <= 1
 0 <= set_up_26_10 <= 1
 0 <= set_up_26_11 <= 1
 0 <= set_up_26_12 <= 1
 0 <= set_up_26_13 <= 1
 0 <= set_up_26_14 <= 1
 0 <= set_up_26_15 <= 1
 0 <= set_up_26_16 <= 1
 0 <= set_up_26_17 <= 1
 0 <= set_up_26_18 <= 1
 0 <= set_up_26_19 <= 1
 0 <= set_up_27_1 <= 1
 0 <= set_up_27_2 <= 1
 0 <= set_up_27_3 <= 1
 0 <= set_up_27_4 <= 1
 0 <= set_up_27_5 <= 1
 0 <= set_up_27_6 <= 1
 0 <= set_up_27_7 <= 1
 0 <= set_up_27_8 <= 1
 0 <= set_up_27_9 <= 1
 0 <= set_up_27_10 <= 1
 0 <= set_up_27_11 <= 1
 0 <= set_up_27_12 <= 1
 0 <= set_up_27_13 <= 1
 0 <= set_up_27_14 <= 1
 0 <= set_up_27_15 <= 1
 0 <= set_up_27_16 <= 1
 0 <= set_up_27_17 <= 1
 0 <= set_up_27_18 <= 1
 0 <= set_up_27_19 <= 1
 0 <= set_up_28_1 <= 1
 0 <= set_up_28_2 <= 1
 0 <= set_up_28_3 <= 1
 0 <= set_up_28_4 <= 1
 0 <= set_up_28_5 <= 1
 0 <= set_up_28_6 <= 1
 0 <= set_up_28_7 <= 1
 0 <= set_up_28_8 <= 1
 0 <= set_up_28_9 <= 1
 0 <= set_up_28_10 <= 1
 0 <= set_up_28_11 <= 1
 0 <= set_up_28_12 <= 1
 0 <= set_up_28_13 <= 1
 0 <= set_up_28_14 <= 1
 0 <= set_up_28_15 <= 1
 0 <= set_up_28_16 <= 1
 0 <= set_up_28_17 <= 1
 0 <= set_up_28_18 <= 1
 0 <= set_up_28_19 <= 1
 0 <= set_up_29_1 <= 1
 0 <= set_up_29_2 <= 1
 0 <= set_up_29_3 <= 1
 0 <= set_up_29_4 <= 1
 0 <= set_up_29_5 <= 1
 0 <= set_up_29_6 <= 1
 0 <= set_up_29_7 <= 1
 0 <= set_up_29_8 <= 1
 0 <= set_up_29_9 <= 1
 0 <= set_up_29_10 <= 1
 0 <= set_up_29_11 <= 1
 0 <= set_up_29_12 <= 1
 0 <= set_up_29_13 <= 1
 0 <= set_up_29_14 <= 1
 0 <= set_up_29_15 <= 1
 0 <= set_up_29_16 <= 1
 0 <= set_up_29_17 <= 1
 0 <= set_up_29_18 <= 1
 0 <= set_up_29_19 <= 1
 0 <= set_up_30_1 <= 1
 0 <= set_up_30_2 <= 1
 0 <= set_up_30_3 <= 1
 0 <= set_up_30_4 <= 1
 0 <= set_up_30_5 <= 1
 0 <= set_up_30_6 <= 1
 0 <= set_up_30_7 <= 1
 0 <= set_up_30_8 <= 1
 0 <= set_up_30_9 <= 1
 0 <= set_up_30_10 <= 1
 0 <= set_up_30_11 <= 1
 0 <= set_up_30_12 <= 1
 0 <= set_up_30_13 <= 1
 0 <= set_up_30_14 <= 1
 0 <= set_up_30_15 <= 1
 0 <= set_up_30_16 <= 1
 0 <= set_up_30_17 <= 1
 0 <= set_up_30_18 <= 1
 0 <= set_up_30_19 <= 1
Generals
 set_up_1_1 set_up_1_2 set_up_1_3 set_up_1_4 set_up_1_5 set_up_1_6 set_up_1_7 set_up_1_8 set_up_1_9 set_up_1_10 set_up_1_11 set_up_1_12 set_up_1_13 set_up_1_14 set_up_1_15 set_up_1_16 set_up_1_17
 set_up_1_18 set_up_1_19 set_up_2_1 set_up_2_2 set_up_2_3 set_up_2_4 set_up_2_5 set_up_2_6 set_up_2_7 set_up_2_8 set_up_2_9 set_up_2_10 set_up_2_11 set_up_2_12 set_up_2_13 set_up_2_14 set_up_2_15
 set_up_2_16 set_up_2_17 set_up_2_18 set_up_2_19 set_up_3_1 set_up_3_2 set_up_3_3 set_up_3_4 set_up_3_5 set_up_3_6 set_up_3_7 set_up_3_8 set_up_3_9 set_up_3_10 set_up_3_11 set_up_3_12 set_up_3_13
 set_up_3_14 set_up_3_15 set_up_3_16 set_up_3_17 set_up_3_18 set_up_3_19 set_up_4_1 set_up_4_2 set_up_4_3 set_up_4_4 set_up_4_5 set_up_4_6 set_up_4_7 set_up_4_8 set_up_4_9 set_up_4_10 set_up_4_11
 set_up_4_12 set_up_4_13 set_up_4_14 set_up_4_15 set_up_4_16 set_up_4_17 set_up_4_18 set_up_4_19 set_up_5_1 set_up_5_2 set_up_5_3 set_up_5_4 set_up_5_5 set_up_5_6 set_up_5_7 set_up_5_8 set_up_5_9
 set_up_5_10 set_up_5_11 set_up_5_12 set_up_5_13 set_up_5_14 set_up_5_15 set_up_5_16 set_up_5_17 set_up_5_18 set_up_5_19 set_up_6_1 set_up_6_2 set_up_6_3 set_up_6_4 set_up_6_5 set_up_6_6 set_up_6_7
 set_up_6_8 set_up_6_9 set_up_6_10 set_up_6_11 set_up_6_12 set_up_6_13 set_up_6_14 set_up_6_15 set_up_6_16 set_up_6_17 set_up_6_18 set_up_6_19 set_up_7_1 set_up_7_2 set_up_7_3 set_up_7_4 set_up_7_5
 set_up_7_6 set_up_7_7 set_up_7_8 set_up_7_9 set_up_7_10 set_up_7_11 set_up_7_12 set_up_7_13 set_up_7_14 set_up_7_15 set_up_7_16 set_up_7_17 set_up_7_18 set_up_7_19 set_up_8_1 set_up_8_2 set_up_8_3
 set_up_8_4 set_up_8_5 set_up_8_6 set_up_8_7 set_up_8_8 set_up_8_9 set_up_8_10 set_up_8_11 set_up_8_12 set_up_8_13 set_up_8_14 set_up_8_15 set_up_8_16 set_up_8_17 set_up_8_18 set_up_8_19 set_up_9_1
 set_up_9_2 set_up_9_3 set_up_9_4 set_up_9_5 set_up_9_6 set_up_9_7 set_up_9_8 set_up_9_9 set_up_9_10 set_up_9_11 set_up_9_12 set_up_9_13 set_up_9_14 set_up_9_15 set_up_9_16 set_up_9_17 set_up_9_18
 set_up_9_19 set_up_10_1 set_up_10_2 set_up_10_3 set_up_10_4 set_up_10_5 set_up_10_6 set_up_10_7 set_up_10_8 set_up_10_9 set_up_10_10 set_up_10_11 set_up_10_12 set_up_10_13 set_up_10_14 set_up_10_15
 set_up_10_16 set_up_10_17 set_up_10_18 set_up_10_19 set_up_11_1 set_up_11_2 set_up_11_3 set_up_11_4 set_up_11_5 set_up_11_6 set_up_11_7 set_up_11_8 set_up_11_9 set_up_11_10 set_up_11_11 set_up_11_12
 set_up_11_13 set_up_11_14 set_up_11_15 set_up_11_16 set_up_11_17 set_up_11_18 set_up_11_19 set_up_12_1 set_up_12_2 set_up_12_3 set_up_12_4 set_up_12_5 set_up_12_6 set_up_12_7 set_up_12_8 set_up_12_9
 set_up_12_10 set_up_12_11 set_up_12_12 set_up_12_13 set_up_12_14 set_up_12_15 set_up_12_16 set_up_12_17 set_up_12_18 set_up_12_19 set_up_13_1 set_up_13_2 set_up_13_3 set_up_13_4 set_up_13_5
 set_up_13_6 set_up_13_7 set_up_13_8 set_up_13_9 set_up_13_10 set_up_13_11 set_up_13_12 set_up_13_13 set_up_13_14 set_up_13_15 set_up_13_16 set_up_13_17 set_up_13_18 set_up_13_19 set_up_14_1
 set_up_14_2 set_up_14_3 set_up_14_4 set_up_14_5 set_up_14_6 set_up_14_7 set_up_14_8 set_up_14_9 set_up_14_10 set_up_14_11 set_up_14_12 set_up_14_13 set_up_14_14 set_up_14_15 set_up_14_16 set_up_14_17
 set_up_14_18 set_up_14_19 set_up_15_1 set_up_15_2 set_up_15_3 set_up_15_4 set_up_15_5 set_up_15_6 set_up_15_7 set_up_15_8 set_up_15_9 set_up_15_10 set_up_15_11 set_up_15_12 set_up_15_13 set_up_15_14
 set_up_15_15 set_up_15_16 set_up_15_17 set_up_15_18 set_up_15_19 set_up_16_1 set_up_16_2 set_up_16_3 set_up_16_4 set_up_16_5 set_up_16_6 set_up_16_7 set_up_16_8 set_up_16_9 set_up_16_10 set_up_16_11
 set_up_16_12 set_up_16_13 set_up_16_14 set_up_16_15 set_up_16_16 set_up_16_17 set_up_16_18 set_up_16_19 set_up_17_1 set_up_17_2 set_up_17_3 set_up_17_4 set_up_17_5 set_up_17_6 set_up_17_7 set_up_17_8
 set_up_17_9 set_up_17_10 set_up_17_11 set_up_17_12 set_up_17_13 set_up_17_14 set_up_17_15 set_up_17_16 set_up_17_17 set_up_17_18 set_up_17_19 set_up_18_1 set_up_18_2 set_up_18_3 set_up_18_4
 set_up_18_5 set_up_18_6 set_up_18_7 set_up_18_8 set_up_18_9 set_up_18_10 set_up_18_11 set_up_18_12 set_up_18_13 set_up_18_14 set_up_18_15 set_up_18_16 set_up_18_17 set_up_18_18 set_up_18_19
 set_up_19_1 set_up_19_2 set_up_19_3 set_up_19_4 set_up_19_5 set_up_19_6 set_up_19_7 set_up_19_8 set_up_19_9 set_up_19_10 set_up_19_11 set_up_19_12 set_up_19_13 set_up_19_14 set_up_19_15 set_up_19_16
 set_up_19_17 set_up_19_18 set_up_19_19 set_up_20_1 set_up_20_2 set_up_20_3 set_up_20_4 set_up_20_5 set_up_20_6 set_up_20_7 set_up_20_8 set_up_20_9 set_up_20_10 set_up_20_11 set_up_20_12 set_up_20_13
 set_up_20_14 set_up_20_15 set_up_20_16 set_up_20_17 set_up_20_18 set_up_20_19 set_up_21_1 set_up_21_2 set_up_21_3 set_up_21_4 set_up_21_5 set_up_21_6 set_up_21_7 set_up_21_8 set_up_21_9 set_up_21_10
 set_up_21_11 set_up_21_12 set_up_21_13 set_up_21_14 set_up_21_15 set_up_21_16 set_up_21_17 set_up_21_18 set_up_21_19 set_up_22_1 set_up_22_2 set_up_22_3 set_up_22_4 set_up_22_5 set_up_22_6 set_up_22_7
 set_up_22_8 set_up_22_9 set_up_22_10 set_up_22_11 set_up_22_12 set_up_22_13 set_up_22_14 set_up_22_15 set_up_22_16 set_up_22_17 set_up_22_18 set_up_22_19 set_up_23_1 set_up_23_2 set_up_23_3
 set_up_23_4 set_up_23_5 set_up_23_6 set_up_23_7 set_up_23_8 set_up_23_9 set_up_23_10 set_up_23_11 set_up_23_12 set_up_23_13 set_up_23_14 set_up_23_15 set_up_23_16 set_up_23_17 set_up_23_18
 set_up_23_19 set_up_24_1 set_up_24_2 set_up_24_3 set_up_24_4 set_up_24_5 set_up_24_6 set_up_24_7 set_up_24_8 set_up_24_9 set_up_24_10 set_up_24_11 set_up_24_12 set_up_24_13 set_up_24_14 set_up_24_15
 set_up_24_16 set_up_24_17 set_up_24_18 set_up_24_19 set_up_25_1 set_up_25_2 set_up_25_3 set_up_25_4 set_up_25_5 set_up_25_6 set_up_25_7 set_up_25_8 set_up_25_9 set_up_25_10 set_up_25_11 set_up_25_12
 set_up_25_13 set_up_25_14 set_up_25_15 set_up_25_16 set_up_25_17 set_up_25_18 set_up_25_19 set_up_26_1 set_up_26_2 set_up_26_3 set_up_26_4 set_up_26_5 set_up_26_6 set_up_26_7 set_up_26_8 set_up_26_9
 set_up_26_10 set_up_26_11 set_up_26_12 set_up_26_13 set_up_26_14 set_up_26_15 set_up_26_16 set_up_26_17 set_up_26_18 set_up_26_19 set_up_27_1 set_up_27_2 set_up_27_3 set_up_27_4 set_up_27_5
 set_up_27_6 set_up_27_7 set_up_27_8 set_up_27_9 set_up_27_10 set_up_27_11 set_up_27_12 set_up_27_13 set_up_27_14 set_up_27_15 set_up_27_16 set_up_27_17 set_up_27_18 set_up_27_19 set_up_28_1
 set_up_28_2 set_up_28_3 set_up_28_4 set_up_28_5 set_up_28_6 set_up_28_7 set_up_28_8 set_up_28_9 set_up_28_10 set_up_28_11 set_up_28_12 set_up_28_13 set_up_28_14 set_up_28_15 set_up_28_16 set_up_28_17
 set_up_28_18 set_up_28_19 set_up_29_1 set_up_29_2 set_up_29_3 set_up_29_4 set_up_29_5 set_up_29_6 set_up_29_7 set_up_29_8 set_up_29_9 set_up_29_10 set_up_29_11 set_up_29_12 set_up_29_13 set_up_29_14
 set_up_29_15 set_up_29_16 set_up_29_17 set_up_29_18 set_up_29_19 set_up_30_1 set_up_30_2 set_up_30_3 set_up_30_4 set_up_30_5 set_up_30_6 set_up_30_7 set_up_30_8 set_up_30_9 set_up_30_10 set_up_30_11
 set_up_30_12 set_up_30_13 set_up_30_14 set_up_30_15 set_up_30_16 set_up_30_17 set_up_30_18 set_up_30_19
End
