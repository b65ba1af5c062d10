\Problem name: network-design
\ Which links to build, and how to route each commodity over them, at the least cost of building and carrying.
\ build_A is 1 if link A is built; flow_A_K is the amount of commodity K on it.
\ Made by: java -jar bench/target/bench.jar generate FOLDER --nonzeros 4000 --format lp
Minimize
 obj: + 736 build_1 + 9 flow_1_1 + 9 flow_1_2 + 9 flow_1_3 + 9 flow_1_4 + 9 flow_1_5 + 9 flow_1_6 + 9 flow_1_7 + 9 flow_1_8 + 9 flow_1_9 + 9 flow_1_10 + 9 flow_1_11 + 9 flow_1_12 + 9 flow_1_13
 + 9 flow_1_14 + 9 flow_1_15 + 9 flow_1_16 + 617 build_2 + 10 flow_2_1 + 10 flow_2_2 + 10 flow_2_3 + 10 flow_2_4 + 10 flow_2_5 + 10 flow_2_6 + 10 flow_2_7 + 10 flow_2_8 + 10 flow_2_9 + 10 flow_2_10
 + 10 flow_2_11 + 10 flow_2_12 + 10 flow_2_13 + 10 flow_2_14 + 10 flow_2_15 + 10 flow_2_16 + 674 build_3 + 6 flow_3_1 + 6 flow_3_2 + 6 flow_3_3 + 6 flow_3_4 + 6 flow_3_5 + 6 flow_3_6 + 6 flow_3_7
 + 6 flow_3_8 + 6 flow_3_9 + 6 flow_3_10 + 6 flow_3_11 + 6 flow_3_12 + 6 flow_3_13 + 6 flow_3_14 + 6 flow_3_15 + 6 flow_3_16 + 696 build_4 + 9 flow_4_1 + 9 flow_4_2 + 9 flow_4_3 + 9 flow_4_4
 + 9 flow_4_5 + 9 flow_4_6 + 9 flow_4_7 + 9 flow_4_8 + 9 flow_4_9 + 9 flow_4_10 + 9 flow_4_11 + 9 flow_4_12 + 9 flow_4_13 + 9 flow_4_14 + 9 flow_4_15 + 9 flow_4_16 + 603 build_5 + 7 flow_5_1
 + 7 flow_5_2 + 7 flow_5_3 + 7 flow_5_4 + 7 flow_5_5 + 7 flow_5_6 + 7 flow_5_7 + 7 flow_5_8 + 7 flow_5_9 + 7 flow_5_10 + 7 flow_5_11 + 7 flow_5_12 + 7 flow_5_13 + 7 flow_5_14 + 7 flow_5_15
 + 7 flow_5_16 + 711 build_6 + 5 flow_6_1 + 5 flow_6_2 + 5 flow_6_3 + 5 flow_6_4 + 5 flow_6_5 + 5 flow_6_6 + 5 flow_6_7 + 5 flow_6_8 + 5 flow_6_9 + 5 flow_6_10 + 5 flow_6_11 + 5 flow_6_12 + 5 flow_6_13
 + 5 flow_6_14 + 5 flow_6_15 + 5 flow_6_16 + 730 build_7 + 2 flow_7_1 + 2 flow_7_2 + 2 flow_7_3 + 2 flow_7_4 + 2 flow_7_5 + 2 flow_7_6 + 2 flow_7_7 + 2 flow_7_8 + 2 flow_7_9 + 2 flow_7_10 + 2 flow_7_11
 + 2 flow_7_12 + 2 flow_7_13 + 2 flow_7_14 + 2 flow_7_15 + 2 flow_7_16 + 668 build_8 + 3 flow_8_1 + 3 flow_8_2 + 3 flow_8_3 + 3 flow_8_4 + 3 flow_8_5 + 3 flow_8_6 + 3 flow_8_7 + 3 flow_8_8 + 3 flow_8_9
 + 3 flow_8_10 + 3 flow_8_11 + 3 flow_8_12 + 3 flow_8_13 + 3 flow_8_14 + 3 flow_8_15 + 3 flow_8_16 + 691 build_9 + 7 flow_9_1 + 7 flow_9_2 + 7 flow_9_3 + 7 flow_9_4 + 7 flow_9_5 + 7 flow_9_6
 + 7 flow_9_7 + 7 flow_9_8 + 7 flow_9_9 + 7 flow_9_10 + 7 flow_9_11 + 7 flow_9_12 + 7 flow_9_13 + 7 flow_9_14 + 7 flow_9_15 + 7 flow_9_16 + 683 build_10 + 4 flow_10_1 + 4 flow_10_2 + 4 flow_10_3
 + 4 flow_10_4 + 4 flow_10_5 + 4 flow_10_6 + 4 flow_10_7 + 4 flow_10_8 + 4 flow_10_9 + 4 flow_10_10 + 4 flow_10_11 + 4 flow_10_12 + 4 flow_10_13 + 4 flow_10_14 + 4 flow_10_15 + 4 flow_10_16
 + 765 build_11 + 9 flow_11_1 + 9 flow_11_2 + 9 flow_11_3 + 9 flow_11_4 + 9 flow_11_5 + 9 flow_11_6 + 9 flow_11_7 + 9 flow_11_8 + 9 flow_11_9 + 9 flow_11_10 + 9 flow_11_11 + 9 flow_11_12 + 9 flow_11_13
 + 9 flow_11_14 + 9 flow_11_15 + 9 flow_11_16 + 696 build_12 + 4 flow_12_1 + 4 flow_12_2 + 4 flow_12_3 + 4 flow_12_4 + 4 flow_12_5 + 4 flow_12_6 + 4 flow_12_7 + 4 flow_12_8 + 4 flow_12_9 + 4 flow_12_10
 + 4 flow_12_11 + 4 flow_12_12 + 4 flow_12_13 + 4 flow_12_14 + 4 flow_12_15 + 4 flow_12_16 + 644 build_13 + 4 flow_13_1 + 4 flow_13_2 + 4 flow_13_3 + 4 flow_13_4 + 4 flow_13_5 + 4 flow_13_6
 + 4 flow_13_7 + 4 flow_13_8 + 4 flow_13_9 + 4 flow_13_10 + 4 flow_13_11 + 4 flow_13_12 + 4 flow_13_13 + 4 flow_13_14 + 4 flow_13_15 + 4 flow_13_16 + 742 build_14 + 5 flow_14_1 + 5 flow_14_2
 + 5 flow_14_3 + 5 flow_14_4 + 5 flow_14_5 + 5 flow_14_6 + 5 flow_14_7 + 5 flow_14_8 + 5 flow_14_9 + 5 flow_14_10 + 5 flow_14_11 + 5 flow_14_12 + 5 flow_14_13 + 5 flow_14_14 + 5 flow_14_15
 + 5 flow_14_16 + 778 build_15 + 7 flow_15_1 + 7 flow_15_2 + 7 flow_15_3 + 7 flow_15_4 + 7 flow_15_5 + 7 flow_15_6 + 7 flow_15_7 + 7 flow_15_8 + 7 flow_15_9 + 7 flow_15_10 + 7 flow_15_11 + 7 flow_15_12
 + 7 flow_15_13 + 7 flow_15_14 + 7 flow_15_15 + 7 flow_15_16 + 710 build_16 + 7 flow_16_1 + 7 flow_16_2 + 7 flow_16_3 + 7 flow_16_4 + 7 flow_16_5 + 7 flow_16_6 + 7 flow_16_7 + 7 flow_16_8 + 7 flow_16_9
 + 7 flow_16_10 + 7 flow_16_11 + 7 flow_16_12 + 7 flow_16_13 + 7 flow_16_14 + 7 flow_16_15 + 7 flow_16_16 + 239 build_17 + flow_17_1 + flow_17_2 + flow_17_3 + flow_17_4 + flow_17_5 + flow_17_6
 + flow_17_7 + flow_17_8 + flow_17_9 + flow_17_10 + flow_17_11 + flow_17_12 + flow_17_13 + flow_17_14 + flow_17_15 + flow_17_16 + 166 build_18 + 3 flow_18_1 + 3 flow_18_2 + 3 flow_18_3 + 3 flow_18_4
 + 3 flow_18_5 + 3 flow_18_6 + 3 flow_18_7 + 3 flow_18_8 + 3 flow_18_9 + 3 flow_18_10 + 3 flow_18_11 + 3 flow_18_12 + 3 flow_18_13 + 3 flow_18_14 + 3 flow_18_15 + 3 flow_18_16 + 172 build_19
 + 3 flow_19_1 + 3 flow_19_2 + 3 flow_19_3 + 3 flow_19_4 + 3 flow_19_5 + 3 flow_19_6 + 3 flow_19_7 + 3 flow_19_8 + 3 flow_19_9 + 3 flow_19_10 + 3 flow_19_11 + 3 flow_19_12 + 3 flow_19_13 + 3 flow_19_14
 + 3 flow_19_15 + 3 flow_19_16 + 175 build_20 + 6 flow_20_1 + 6 flow_20_2 + 6 flow_20_3 + 6 flow_20_4 + 6 flow_20_5 + 6 flow_20_6 + 6 flow_20_7 + 6 flow_20_8 + 6 flow_20_9 + 6 flow_20_10 + 6 flow_20_11
 + 6 flow_20_12 + 6 flow_20_13 + 6 flow_20_14 + 6 flow_20_15 + 6 flow_20_16 + 102 build_21 + 10 flow_21_1 + 10 flow_21_2 + 10 flow_21_3 + 10 flow_21_4 + 10 flow_21_5 + 10 flow_21_6 + 10 flow_21_7
 + 10 flow_21_8 + 10 flow_21_9 + 10 flow_21_10 + 10 flow_21_11 + 10 flow_21_12 + 10 flow_21_13 + 10 flow_21_14 + 10 flow_21_15 + 10 flow_21_16 + 140 build_22 + 2 flow_22_1 + 2 flow_22_2 + 2 flow_22_3
 + 2 flow_22_4 + 2 flow_22_5 + 2 flow_22_6 + 2 flow_22_7 + 2 flow_22_8 + 2 flow_22_9 + 2 flow_22_10 + 2 flow_22_11 + 2 flow_22_12 + 2 flow_22_13 + 2 flow_22_14 + 2 flow_22_15 + 2 flow_22_16
 + 216 build_23 + 7 flow_23_1 + 7 flow_23_2 + 7 flow_23_3 + 7 flow_23_4 + 7 flow_23_5 + 7 flow_23_6 + 7 flow_23_7 + 7 flow_23_8 + 7 flow_23_9 + 7 flow_23_10 + 7 flow_23_11 + 7 flow_23_12 + 7 flow_23_13
 + 7 flow_23_14 + 7 flow_23_15 + 7 flow_23_16 + 168 build_24 + 2 flow_24_1 + 2 flow_24_2 + 2 flow_24_3 + 2 flow_24_4 + 2 flow_24_5 + 2 flow_24_6 + 2 flow_24_7 + 2 flow_24_8 + 2 flow_24_9 + 2 flow_24_10
 + 2 flow_24_11 + 2 flow_24_12 + 2 flow_24_13 + 2 flow_24_14 + 2 flow_24_15 + 2 flow_24_16 + 276 build_25 + 6 flow_25_1 + 6 flow_25_2 + 6 flow_25_3 + 6 flow_25_4 + 6 flow_25_5 + 6 flow_25_6
 + 6 flow_25_7 + 6 flow_25_8 + 6 flow_25_9 + 6 flow_25_10 + 6 flow_25_11 + 6 flow_25_12 + 6 flow_25_13 + 6 flow_25_14 + 6 flow_25_15 + 6 flow_25_16 + 207 build_26 + flow_26_1 + flow_26_2 + flow_26_3
 + flow_26_4 + flow_26_5 + flow_26_6 + flow_26_7 + flow_26_8 + flow_26_9 + flow_26_10 + flow_26_11 + flow_26_12 + flow_26_13 + flow_26_14 + flow_26_15 + flow_26_16 + 183 build_27 + 10 flow_27_1
 + 10 flow_27_2 + 10 flow_27_3 + 10 flow_27_4 + 10 flow_27_5 + 10 flow_27_6 + 10 flow_27_7 + 10 flow_27_8 + 10 flow_27_9 + 10 flow_27_10 + 10 flow_27_11 + 10 flow_27_12 + 10 flow_27_13 + 10 flow_27_14
 + 10 flow_27_15 + 10 flow_27_16 + 278 build_28 + 7 flow_28_1 + 7 flow_28_2 + 7 flow_28_3 + 7 flow_28_4 + 7 flow_28_5 + 7 flow_28_6 + 7 flow_28_7 + 7 flow_28_8 + 7 flow_28_9 + 7 flow_28_10
 + 7 flow_28_11 + 7 flow_28_12 + 7 flow_28_13 + 7 flow_28_14 + 7 flow_28_15 + 7 flow_28_16 + 201 build_29 + 2 flow_29_1 + 2 flow_29_2 + 2 flow_29_3 + 2 flow_29_4 + 2 flow_29_5 + 2 flow_29_6
 + 2 flow_29_7 + 2 flow_29_8 + 2 flow_29_9 + 2 flow_29_10 + 2 flow_29_11 + 2 flow_29_12 + 2 flow_29_13 + 2 flow_29_14 + 2 flow_29_15 + 2 flow_29_16 + 166 build_30 + 3 flow_30_1 + 3 flow_30_2
 + 3 flow_30_3 + 3 flow_30_4 + 3 flow_30_5 + 3 flow_30_6 + 3 flow_30_7 + 3 flow_30_8 + 3 flow_30_9 + 3 flow_30_10 + 3 flow_30_11 + 3 flow_30_12 + 3 flow_30_13 + 3 flow_30_14 + 3 flow_30_15
 + 3 flow_30_16 + 170 build_31 + 2 flow_31_1 + 2 flow_31_2 + 2 flow_31_3 + 2 flow_31_4 + 2 flow_31_5 + 2 flow_31_6 + 2 flow_31_7 + 2 flow_31_8 + 2 flow_31_9 + 2 flow_31_10 + 2 flow_31_11 + 2 flow_31_12
 + 2 flow_31_13 + 2 flow_31_14 + 2 flow_31_15 + 2 flow_31_16 + 176 build_32 + 9 flow_32_1 + 9 flow_32_2 + 9 flow_32_3 + 9 flow_32_4 + 9 flow_32_5 + 9 flow_32_6 + 9 flow_32_7 + 9 flow_32_8 + 9 flow_32_9
 + 9 flow_32_10 + 9 flow_32_11 + 9 flow_32_12 + 9 flow_32_13 + 9 flow_32_14 + 9 flow_32_15 + 9 flow_32_16 + 134 build_33 + 9 flow_33_1 + 9 flow_33_2 + 9 flow_33_3 + 9 flow_33_4 + 9 flow_33_5
 + 9 flow_33_6 + 9 flow_33_7 + 9 flow_33_8 + 9 flow_33_9 + 9 flow_33_10 + 9 flow_33_11 + 9 flow_33_12 + 9 flow_33_13 + 9 flow_33_14 + 9 flow_33_15 + 9 flow_33_16 + 113 build_34 + 9 flow_34_1
 + 9 flow_34_2 + 9 flow_34_3 + 9 flow_34_4 + 9 flow_34_5 + 9 flow_34_6 + 9 flow_34_7 + 9 flow_34_8 + 9 flow_34_9 + 9 flow_34_10 + 9 flow_34_11 + 9 flow_34_12 + 9 flow_34_13 + 9 flow_34_14
 + 9 flow_34_15 + 9 flow_34_16 + 161 build_35 + 6 flow_35_1 + 6 flow_35_2 + 6 flow_35_3 + 6 flow_35_4 + 6 flow_35_5 + 6 flow_35_6 + 6 flow_35_7 + 6 flow_35_8 + 6 flow_35_9 + 6 flow_35_10 + 6 flow_35_11
 + 6 flow_35_12 + 6 flow_35_13 + 6 flow_35_14 + 6 flow_35_15 + 6 flow_35_16 + 288 build_36 + 9 flow_36_1 + 9 flow_36_2 + 9 flow_36_3 + 9 flow_36_4 + 9 flow_36_5 + 9 flow_36_6 + 9 flow_36_7
 + 9 flow_36_8 + 9 flow_36_9 + 9 flow_36_10 + 9 flow_36_11 + 9 flow_36_12 + 9 flow_36_13 + 9 flow_36_14 + 9 flow_36_15 + 9 flow_36_16 + 131 build_37 + 8 flow_37_1 + 8 flow_37_2 + 8 flow_37_3
 + 8 flow_37_4 + 8 flow_37_5 + 8 flow_37_6 + 8 flow_37_7 + 8 flow_37_8 + 8 flow_37_9 + 8 flow_37_10 + 8 flow_37_11 + 8 flow_37_12 + 8 flow_37_13 + 8 flow_37_14 + 8 flow_37_15 + 8 flow_37_16
 + 211 build_38 + 2 flow_38_1 + 2 flow_38_2 + 2 flow_38_3 + 2 flow_38_4 + 2 flow_38_5 + 2 flow_38_6 + 2 flow_38_7 + 2 flow_38_8 + 2 flow_38_9 + 2 flow_38_10 + 2 flow_38_11 + 2 flow_38_12 + 2 flow_38_13
 + 2 flow_38_14 + 2 flow_38_15 + 2 flow_38_16 + 149 build_39 + 6 flow_39_1 + 6 flow_39_2 + 6 flow_39_3 + 6 flow_39_4 + 6 flow_39_5 + 6 flow_39_6 + 6 flow_39_7 + 6 flow_39_8 + 6 flow_39_9 + 6 flow_39_10
 + 6 flow_39_11 + 6 flow_39_12 + 6 flow_39_13 + 6 flow_39_14 + 6 flow_39_15 + 6 flow_39_16 + 173 build_40 + 2 flow_40_1 + 2 flow_40_2 + 2 flow_40_3 + 2 flow_40_4 + 2 flow_40_5 + 2 flow_40_6
 + 2 flow_40_7 + 2 flow_40_8 + 2 flow_40_9 + 2 flow_40_10 + 2 flow_40_11 + 2 flow_40_12 + 2 flow_40_13 + 2 flow_40_14 + 2 flow_40_15 + 2 flow_40_16 + 154 build_41 + 7 flow_41_1 + 7 flow_41_2
 + 7 flow_41_3 + 7 flow_41_4 + 7 flow_41_5 + 7 flow_41_6 + 7 flow_41_7 + 7 flow_41_8 + 7 flow_41_9 + 7 flow_41_10 + 7 flow_41_11 + 7 flow_41_12 + 7 flow_41_13 + 7 flow_41_14 + 7 flow_41_15
 + 7 flow_41_16 + 114 build_42 + 4 flow_42_1 + 4 flow_42_2 + 4 flow_42_3 + 4 flow_42_4 + 4 flow_42_5 + 4 flow_42_6 + 4 flow_42_7 + 4 flow_42_8 + 4 flow_42_9 + 4 flow_42_10 + 4 flow_42_11 + 4 flow_42_12
 + 4 flow_42_13 + 4 flow_42_14 + 4 flow_42_15 + 4 flow_42_16 + 142 build_43 + flow_43_1 + flow_43_2 + flow_43_3 + flow_43_4 + flow_43_5 + flow_43_6 + flow_43_7 + flow_43_8 + flow_43_9 + flow_43_10
 + flow_43_11 + flow_43_12 + flow_43_13 + flow_43_14 + flow_43_15 + flow_43_16 + 145 build_44 + 6 flow_44_1 + 6 flow_44_2 + 6 flow_44_3 + 6 flow_44_4 + 6 flow_44_5 + 6 flow_44_6 + 6 flow_44_7
 + 6 flow_44_8 + 6 flow_44_9 + 6 flow_44_10 + 6 flow_44_11 + 6 flow_44_12 + 6 flow_44_13 + 6 flow_44_14 + 6 flow_44_15 + 6 flow_44_16 + 258 build_45 + 10 flow_45_1 + 10 flow_45_2 + 10 flow_45_3
 + 10 flow_45_4 + 10 flow_45_5 + 10 flow_45_6 + 10 flow_45_7 + 10 flow_45_8 + 10 flow_45_9 + 10 flow_45_10 + 10 flow_45_11 + 10 flow_45_12 + 10 flow_45_13 + 10 flow_45_14 + 10 flow_45_15
 + 10 flow_45_16 + 121 build_46 + 2 flow_46_1 + 2 flow_46_2 + 2 flow_46_3 + 2 flow_46_4 + 2 flow_46_5 + 2 flow_46_6 + 2 flow_46_7 + 2 flow_46_8 + 2 flow_46_9 + 2 flow_46_10 + 2 flow_46_11
 + 2 flow_46_12 + 2 flow_46_13 + 2 flow_46_14 + 2 flow_46_15 + 2 flow_46_16 + 245 build_47 + 4 flow_47_1 + 4 flow_47_2 + 4 flow_47_3 + 4 flow_47_4 + 4 flow_47_5 + 4 flow_47_6 + 4 flow_47_7
 + 4 flow_47_8 + 4 flow_47_9 + 4 flow_47_10 + 4 flow_47_11 + 4 flow_47_12 + 4 flow_47_13 + 4 flow_47_14 + 4 flow_47_15 + 4 flow_47_16 + 123 build_48 + 4 flow_48_1 + 4 flow_48_2 + 4 flow_48_3
 + 4 flow_48_4 + 4 flow_48_5 + 4 flow_48_6 + 4 flow_48_7 + 4 flow_48_8 + 4 flow_48_9 + 4 flow_48_10 + 4 flow_48_11 + 4 flow_48_12 + 4 flow_48_13 + 4 flow_48_14 + 4 flow_48_15 + 4 flow_48_16
 + 268 build_49 + 10 flow_49_1 + 10 flow_49_2 + 10 flow_49_3 + 10 flow_49_4 + 10 flow_49_5 + 10 flow_49_6 + 10 flow_49_7 + 10 flow_49_8 + 10 flow_49_9 + 10 flow_49_10 + 10 flow_49_11 + 10 flow_49_12
 + 10 flow_49_13 + 10 flow_49_14 + 10 flow_49_15 + 10 flow_49_16 + 158 build_50 + 10 flow_50_1 + 10 flow_50_2 + 10 flow_50_3 + 10 flow_50_4 + 10 flow_50_5 + 10 flow_50_6 + 10 flow_50_7 + 10 flow_50_8
 + 10 flow_50_9 + 10 flow_50_10 + 10 flow_50_11 + 10 flow_50_12 + 10 flow_50_13 + 10 flow_50_14 + 10 flow_50_15 + 10 flow_50_16 + 106 build_51 + 2 flow_51_1 + 2 flow_51_2 + 2 flow_51_3 + 2 flow_51_4
 + 2 flow_51_5 + 2 flow_51_6 + 2 flow_51_7 + 2 flow_51_8 + 2 flow_51_9 + 2 flow_51_10 + 2 flow_51_11 + 2 flow_51_12 + 2 flow_51_13 + 2 flow_51_14 + 2 flow_51_15 + 2 flow_51_16 + 157 build_52
 + 6 flow_52_1 + 6 flow_52_2 + 6 flow_52_3 + 6 flow_52_4 + 6 flow_52_5 + 6 flow_52_6 + 6 flow_52_7 + 6 flow_52_8 + 6 flow_52_9 + 6 flow_52_10 + 6 flow_52_11 + 6 flow_52_12 + 6 flow_52_13 + 6 flow_52_14
 + 6 flow_52_15 + 6 flow_52_16 + 144 build_53 + 4 flow_53_1 + 4 flow_53_2 + 4 flow_53_3 + 4 flow_53_4 + 4 flow_53_5 + 4 flow_53_6 + 4 flow_53_7 + 4 flow_53_8 + 4 flow_53_9 + 4 flow_53_10 + 4 flow_53_11
 + 4 flow_53_12 + 4 flow_53_13 + 4 flow_53_14 + 4 flow_53_15 + 4 flow_53_16 + 186 build_54 + 10 flow_54_1 + 10 flow_54_2 + 10 flow_54_3 + 10 flow_54_4 + 10 flow_54_5 + 10 flow_54_6 + 10 flow_54_7
 + 10 flow_54_8 + 10 flow_54_9 + 10 flow_54_10 + 10 flow_54_11 + 10 flow_54_12 + 10 flow_54_13 + 10 flow_54_14 + 10 flow_54_15 + 10 flow_54_16 + 206 build_55 + 2 flow_55_1 + 2 flow_55_2 + 2 flow_55_3
 + 2 flow_55_4 + 2 flow_55_5 + 2 flow_55_6 + 2 flow_55_7 + 2 flow_55_8 + 2 flow_55_9 + 2 flow_55_10 + 2 flow_55_11 + 2 flow_55_12 + 2 flow_55_13 + 2 flow_55_14 + 2 flow_55_15 + 2 flow_55_16
 + 135 build_56 + 5 flow_56_1 + 5 flow_56_2 + 5 flow_56_3 + 5 flow_56_4 + 5 flow_56_5 + 5 flow_56_6 + 5 flow_56_7 + 5 flow_56_8 + 5 flow_56_9 + 5 flow_56_10 + 5 flow_56_11 + 5 flow_56_12 + 5 flow_56_13
 + 5 flow_56_14 + 5 flow_56_15 + 5 flow_56_16 + 127 build_57 + 6 flow_57_1 + 6 flow_57_2 + 6 flow_57_3 + 6 flow_57_4 + 6 flow_57_5 + 6 flow_57_6 + 6 flow_57_7 + 6 flow_57_8 + 6 flow_57_9 + 6 flow_57_10
 + 6 flow_57_11 + 6 flow_57_12 + 6 flow_57_13 + 6 flow_57_14 + 6 flow_57_15 + 6 flow_57_16 + 263 build_58 + 10 flow_58_1 + 10 flow_58_2 + 10 flow_58_3 + 10 flow_58_4 + 10 flow_58_5 + 10 flow_58_6
 + 10 flow_58_7 + 10 flow_58_8 + 10 flow_58_9 + 10 flow_58_10 + 10 flow_58_11 + 10 flow_58_12 + 10 flow_58_13 + 10 flow_58_14 + 10 flow_58_15 + 10 flow_58_16 + 265 build_59 + 9 flow_59_1 + 9 flow_59_2
 + 9 flow_59_3 + 9 flow_59_4 + 9 flow_59_5 + 9 flow_59_6 + 9 flow_59_7 + 9 flow_59_8 + 9 flow_59_9 + 9 flow_59_10 + 9 flow_59_11 + 9 flow_59_12 + 9 flow_59_13 + 9 flow_59_14 + 9 flow_59_15
 + 9 flow_59_16 + 265 build_60 + 5 flow_60_1 + 5 flow_60_2 + 5 flow_60_3 + 5 flow_60_4 + 5 flow_60_5 + 5 flow_60_6 + 5 flow_60_7 + 5 flow_60_8 + 5 flow_60_9 + 5 flow_60_10 + 5 flow_60_11 + 5 flow_60_12
 + 5 flow_60_13 + 5 flow_60_14 + 5 flow_60_15 + 5 flow_60_16 + 130 build_61 + 6 flow_61_1 + 6 flow_61_2 + 6 flow_61_3 + 6 flow_61_4 + 6 flow_61_5 + 6 flow_61_6 + 6 flow_61_7 + 6 flow_61_8 + 6 flow_61_9
 + 6 flow_61_10 + 6 flow_61_11 + 6 flow_61_12 + 6 flow_61_13 + 6 flow_61_14 + 6 flow_61_15 + 6 flow_61_16 + 269 build_62 + flow_62_1 + flow_62_2 + flow_62_3 + flow_62_4 + flow_62_5 + flow_62_6
 + flow_62_7 + flow_62_8 + flow_62_9 + flow_62_10 + flow_62_11 + flow_62_12 + flow_62_13 + flow_62_14 + flow_62_15 + flow_62_16 + 260 build_63 + 9 flow_63_1 + 9 flow_63_2 + 9 flow_63_3 + 9 flow_63_4
 + 9 flow_63_5 + 9 flow_63_6 + 9 flow_63_7 + 9 flow_63_8 + 9 flow_63_9 + 9 flow_63_10 + 9 flow_63_11 + 9 flow_63_12 + 9 flow_63_13 + 9 flow_63_14 + 9 flow_63_15 + 9 flow_63_16 + 228 build_64
 + 8 flow_64_1 + 8 flow_64_2 + 8 flow_64_3 + 8 flow_64_4 + 8 flow_64_5 + 8 flow_64_6 + 8 flow_64_7 + 8 flow_64_8 + 8 flow_64_9 + 8 flow_64_10 + 8 flow_64_11 + 8 flow_64_12 + 8 flow_64_13 + 8 flow_64_14
 + 8 flow_64_15 + 8 flow_64_16 + 225 build_65 + 9 flow_65_1 + 9 flow_65_2 + 9 flow_65_3 + 9 flow_65_4 + 9 flow_65_5 + 9 flow_65_6 + 9 flow_65_7 + 9 flow_65_8 + 9 flow_65_9 + 9 flow_65_10 + 9 flow_65_11
 + 9 flow_65_12 + 9 flow_65_13 + 9 flow_65_14 + 9 flow_65_15 + 9 flow_65_16 + 163 build_66 + 8 flow_66_1 + 8 flow_66_2 + 8 flow_66_3 + 8 flow_66_4 + 8 flow_66_5 + 8 flow_66_6 + 8 flow_66_7
 + 8 flow_66_8 + 8 flow_66_9 + 8 flow_66_10 + 8 flow_66_11 + 8 flow_66_12 + 8 flow_66_13 + 8 flow_66_14 + 8 flow_66_15 + 8 flow_66_16 + 246 build_67 + 4 flow_67_1 + 4 flow_67_2 + 4 flow_67_3
 + 4 flow_67_4 + 4 flow_67_5 + 4 flow_67_6 + 4 flow_67_7 + 4 flow_67_8 + 4 flow_67_9 + 4 flow_67_10 + 4 flow_67_11 + 4 flow_67_12 + 4 flow_67_13 + 4 flow_67_14 + 4 flow_67_15 + 4 flow_67_16
 + 104 build_68 + 10 flow_68_1 + 10 flow_68_2 + 10 flow_68_3 + 10 flow_68_4 + 10 flow_68_5 + 10 flow_68_6 + 10 flow_68_7 + 10 flow_68_8 + 10 flow_68_9 + 10 flow_68_10 + 10 flow_68_11 + 10 flow_68_12
 + 10 flow_68_13 + 10 flow_68_14 + 10 flow_68_15 + 10 flow_68_16 + 252 build_69 + 10 flow_69_1 + 10 flow_69_2 + 10 flow_69_3 + 10 flow_69_4 + 10 flow_69_5 + 10 flow_69_6 + 10 flow_69_7 + 10 flow_69_8
 + 10 flow_69_9 + 10 flow_69_10 + 10 flow_69_11 + 10 flow_69_12 + 10 flow_69_13 + 10 flow_69_14 + 10 flow_69_15 + 10 flow_69_16 + 259 build_70 + 2 flow_70_1 + 2 flow_70_2 + 2 flow_70_3 + 2 flow_70_4
 + 2 flow_70_5 + 2 flow_70_6 + 2 flow_70_7 + 2 flow_70_8 + 2 flow_70_9 + 2 flow_70_10 + 2 flow_70_11 + 2 flow_70_12 + 2 flow_70_13 + 2 flow_70_14 + 2 flow_70_15 + 2 flow_70_16 + 178 build_71
 + 2 flow_71_1 + 2 flow_71_2 + 2 flow_71_3 + 2 flow_71_4 + 2 flow_71_5 + 2 flow_71_6 + 2 flow_71_7 + 2 flow_71_8 + 2 flow_71_9 + 2 flow_71_10 + 2 flow_71_11 + 2 flow_71_12 + 2 flow_71_13 + 2 flow_71_14
 + 2 flow_71_15 + 2 flow_71_16 + 238 build_72 + 8 flow_72_1 + 8 flow_72_2 + 8 flow_72_3 + 8 flow_72_4 + 8 flow_72_5 + 8 flow_72_6 + 8 flow_72_7 + 8 flow_72_8 + 8 flow_72_9 + 8 flow_72_10 + 8 flow_72_11
 + 8 flow_72_12 + 8 flow_72_13 + 8 flow_72_14 + 8 flow_72_15 + 8 flow_72_16 + 268 build_73 + 9 flow_73_1 + 9 flow_73_2 + 9 flow_73_3 + 9 flow_73_4 + 9 flow_73_5 + 9 flow_73_6 + 9 flow_73_7
 + 9 flow_73_8 + 9 flow_73_9 + 9 flow_73_10 + 9 flow_73_11 + 9 flow_73_12 + 9 flow_73_13 + 9 flow_73_14 + 9 flow_73_15 + 9 flow_73_16 + 101 build_74 + 2 flow_74_1 + 2 flow_74_2 + 2 flow_74_3
 + 2 flow_74_4 + 2 flow_74_5 + 2 flow_74_6 + 2 flow_74_7 + 2 flow_74_8 + 2 flow_74_9 + 2 flow_74_10 + 2 flow_74_11 + 2 flow_74_12 + 2 flow_74_13 + 2 flow_74_14 + 2 flow_74_15 + 2 flow_74_16
 + 111 build_75 + 10 flow_75_1 + 10 flow_75_2 + 10 flow_75_3 + 10 flow_75_4 + 10 flow_75_5 + 10 flow_75_6 + 10 flow_75_7 + 10 flow_75_8 + 10 flow_75_9 + 10 flow_75_10 + 10 flow_75_11 + 10 flow_75_12
 + 10 flow_75_13 + 10 flow_75_14 + 10 flow_75_15 + 10 flow_75_16 + 239 build_76 + 5 flow_76_1 + 5 flow_76_2 + 5 flow_76_3 + 5 flow_76_4 + 5 flow_76_5 + 5 flow_76_6 + 5 flow_76_7 + 5 flow_76_8
 + 5 flow_76_9 + 5 flow_76_10 + 5 flow_76_11 + 5 flow_76_12 + 5 flow_76_13 + 5 flow_76_14 + 5 flow_76_15 + 5 flow_76_16 + 233 build_77 + 6 flow_77_1 + 6 flow_77_2 + 6 flow_77_3 + 6 flow_77_4
 + 6 flow_77_5 + 6 flow_77_6 + 6 flow_77_7 + 6 flow_77_8 + 6 flow_77_9 + 6 flow_77_10 + 6 flow_77_11 + 6 flow_77_12 + 6 flow_77_13 + 6 flow_77_14 + 6 flow_77_15 + 6 flow_77_16 + 186 build_78
 + 5 flow_78_1 + 5 flow_78_2 + 5 flow_78_3 + 5 flow_78_4 + 5 flow_78_5 + 5 flow_78_6 + 5 flow_78_7 + 5 flow_78_8 + 5 flow_78_9 + 5 flow_78_10 + 5 flow_78_11 + 5 flow_78_12 + 5 flow_78_13 + 5 flow_78_14
 + 5 flow_78_15 + 5 flow_78_16 + 125 build_79 + 4 flow_79_1 + 4 flow_79_2 + 4 flow_79_3 + 4 flow_79_4 + 4 flow_79_5 + 4 flow_79_6 + 4 flow_79_7 + 4 flow_79_8 + 4 flow_79_9 + 4 flow_79_10 + 4 flow_79_11
 + 4 flow_79_12 + 4 flow_79_13 + 4 flow_79_14 + 4 flow_79_15 + 4 flow_79_16 + 138 build_80 + 4 flow_80_1 + 4 flow_80_2 + 4 flow_80_3 + 4 flow_80_4 + 4 flow_80_5 + 4 flow_80_6 + 4 flow_80_7
 + 4 flow_80_8 + 4 flow_80_9 + 4 flow_80_10 + 4 flow_80_11 + 4 flow_80_12 + 4 flow_80_13 + 4 flow_80_14 + 4 flow_80_15 + 4 flow_80_16
Subject To
 balance_1: + flow_1_1 - flow_16_1 + flow_17_1 - flow_21_1 + flow_33_1 + flow_49_1 + flow_65_1 = 0
 balance_2: - flow_1_1 + flow_2_1 + flow_18_1 - flow_33_1 + flow_34_1 + flow_50_1 - flow_51_1 + flow_66_1 - flow_70_1 - flow_77_1 - flow_80_1 = 0
 balance_3: - flow_2_1 + flow_3_1 + flow_19_1 + flow_35_1 + flow_51_1 - flow_58_1 + flow_67_1 - flow_73_1 = -11
 balance_4: - flow_3_1 + flow_4_1 - flow_18_1 + flow_20_1 - flow_29_1 + flow_36_1 - flow_38_1 + flow_52_1 - flow_62_1 + flow_68_1 - flow_75_1 = 0
 balance_5: - flow_4_1 + flow_5_1 + flow_21_1 + flow_37_1 - flow_44_1 - flow_45_1 + flow_53_1 - flow_67_1 + flow_69_1 - flow_79_1 = 0
 balance_6: - flow_5_1 + flow_6_1 - flow_20_1 + flow_22_1 + flow_38_1 + flow_54_1 - flow_65_1 - flow_66_1 + flow_70_1 = 0
 balance_7: - flow_6_1 + flow_7_1 + flow_23_1 - flow_31_1 - flow_32_1 + flow_39_1 - flow_48_1 - flow_49_1 - flow_54_1 + flow_55_1 - flow_64_1 + flow_71_1 = 0
 balance_8: - flow_7_1 + flow_8_1 - flow_19_1 + flow_24_1 - flow_30_1 + flow_40_1 + flow_56_1 - flow_57_1 - flow_59_1 - flow_71_1 + flow_72_1 = 0
 balance_9: - flow_8_1 + flow_9_1 + flow_25_1 + flow_41_1 - flow_46_1 + flow_57_1 + flow_73_1 = 0
 balance_10: - flow_9_1 + flow_10_1 + flow_26_1 - flow_27_1 - flow_36_1 + flow_42_1 + flow_58_1 - flow_61_1 + flow_74_1 = 0
 balance_11: - flow_10_1 + flow_11_1 - flow_24_1 + flow_27_1 - flow_41_1 + flow_43_1 + flow_59_1 + flow_75_1 = 0
 balance_12: - flow_11_1 + flow_12_1 + flow_28_1 - flow_35_1 - flow_39_1 + flow_44_1 - flow_52_1 - flow_55_1 + flow_60_1 - flow_72_1 + flow_76_1 = 11
 balance_13: - flow_12_1 + flow_13_1 - flow_26_1 + flow_29_1 - flow_34_1 - flow_37_1 - flow_40_1 - flow_43_1 + flow_45_1 + flow_61_1 + flow_77_1 = 0
 balance_14: - flow_13_1 + flow_14_1 - flow_22_1 + flow_30_1 + flow_46_1 - flow_50_1 - flow_53_1 - flow_60_1 + flow_62_1 - flow_69_1 - flow_74_1 + flow_78_1 = 0
 balance_15: - flow_14_1 + flow_15_1 - flow_17_1 - flow_23_1 + flow_31_1 + flow_47_1 + flow_63_1 - flow_78_1 + flow_79_1 = 0
 balance_16: - flow_15_1 + flow_16_1 - flow_25_1 - flow_28_1 + flow_32_1 - flow_42_1 - flow_47_1 + flow_48_1 - flow_56_1 - flow_63_1 + flow_64_1 - flow_68_1 - flow_76_1 + flow_80_1 = 0
 balance_17: + flow_1_2 - flow_16_2 + flow_17_2 - flow_21_2 + flow_33_2 + flow_49_2 + flow_65_2 = 0
 balance_18: - flow_1_2 + flow_2_2 + flow_18_2 - flow_33_2 + flow_34_2 + flow_50_2 - flow_51_2 + flow_66_2 - flow_70_2 - flow_77_2 - flow_80_2 = 0
 balance_19: - flow_2_2 + flow_3_2 + flow_19_2 + flow_35_2 + flow_51_2 - flow_58_2 + flow_67_2 - flow_73_2 = -17
 balance_20: - flow_3_2 + flow_4_2 - flow_18_2 + flow_20_2 - flow_29_2 + flow_36_2 - flow_38_2 + flow_52_2 - flow_62_2 + flow_68_2 - flow_75_2 = 0
 balance_21: - flow_4_2 + flow_5_2 + flow_21_2 + flow_37_2 - flow_44_2 - flow_45_2 + flow_53_2 - flow_67_2 + flow_69_2 - flow_79_2 = 0
 balance_22: - flow_5_2 + flow_6_2 - flow_20_2 + flow_22_2 + flow_38_2 + flow_54_2 - flow_65_2 - flow_66_2 + flow_70_2 = 0
 balance_23: - flow_6_2 + flow_7_2 + flow_23_2 - flow_31_2 - flow_32_2 + flow_39_2 - flow_48_2 - flow_49_2 - flow_54_2 + flow_55_2 - flow_64_2 + flow_71_2 = 0
 balance_24: - flow_7_2 + flow_8_2 - flow_19_2 + flow_24_2 - flow_30_2 + flow_40_2 + flow_56_2 - flow_57_2 - flow_59_2 - flow_71_2 + flow_72_2 = 17
 balance_25: - flow_8_2 + flow_9_2 + flow_25_2 + flow_41_2 - flow_46_2 + flow_57_2 + flow_73_2 = 0
 balance_26: - flow_9_2 + flow_10_2 + flow_26_2 - flow_27_2 - flow_36_2 + flow_42_2 + flow_58_2 - flow_61_2 + flow_74_2 = 0
 balance_27: - flow_10_2 + flow_11_2 - flow_24_2 + flow_27_2 - flow_41_2 + flow_43_2 + flow_59_2 + flow_75_2 = 0
 balance_28: - flow_11_2 + flow_12_2 + flow_28_2 - flow_35_2 - flow_39_2 + flow_44_2 - flow_52_2 - flow_55_2 + flow_60_2 - flow_72_2 + flow_76_2 = 0
 balance_29: - flow_12_2 + flow_13_2 - flow_26_2 + flow_29_2 - flow_34_2 - flow_37_2 - flow_40_2 - flow_43_2 + flow_45_2 + flow_61_2 + flow_77_2 = 0
 balance_30: - flow_13_2 + flow_14_2 - flow_22_2 + flow_30_2 + flow_46_2 - flow_50_2 - flow_53_2 - flow_60_2 + flow_62_2 - flow_69_2 - flow_74_2 + flow_78_2 = 0
 balance_31: - flow_14_2 + flow_15_2 - flow_17_2 - flow_23_2 + flow_31_2 + flow_47_2 + flow_63_2 - flow_78_2 + flow_79_2 = 0
 balance_32: - flow_15_2 + flow_16_2 - flow_25_2 - flow_28_2 + flow_32_2 - flow_42_2 - flow_47_2 + flow_48_2 - flow_56_2 - flow_63_2 + flow_64_2 - flow_68_2 - flow_76_2 + flow_80_2 = 0
 balance_33: + flow_1_3 - flow_16_3 + flow_17_3 - flow_21_3 + flow_33_3 + flow_49_3 + flow_65_3 = 0
 balance_34: - flow_1_3 + flow_2_3 + flow_18_3 - flow_33_3 + flow_34_3 + flow_50_3 - flow_51_3 + flow_66_3 - flow_70_3 - flow_77_3 - flow_80_3 = 0
 balance_35: - flow_2_3 + flow_3_3 + flow_19_3 + flow_35_3 + flow_51_3 - flow_58_3 + flow_67_3 - flow_73_3 = 0
 balance_36: - flow_3_3 + flow_4_3 - flow_18_3 + flow_20_3 - flow_29_3 + flow_36_3 - flow_38_3 + flow_52_3 - flow_62_3 + flow_68_3 - flow_75_3 = 0
 balance_37: - flow_4_3 + flow_5_3 + flow_21_3 + flow_37_3 - flow_44_3 - flow_45_3 + flow_53_3 - flow_67_3 + flow_69_3 - flow_79_3 = 0
 balance_38: - flow_5_3 + flow_6_3 - flow_20_3 + flow_22_3 + flow_38_3 + flow_54_3 - flow_65_3 - flow_66_3 + flow_70_3 = 0
 balance_39: - flow_6_3 + flow_7_3 + flow_23_3 - flow_31_3 - flow_32_3 + flow_39_3 - flow_48_3 - flow_49_3 - flow_54_3 + flow_55_3 - flow_64_3 + flow_71_3 = 0
 balance_40: - flow_7_3 + flow_8_3 - flow_19_3 + flow_24_3 - flow_30_3 + flow_40_3 + flow_56_3 - flow_57_3 - flow_59_3 - flow_71_3 + flow_72_3 = 18
 balance_41: - flow_8_3 + flow_9_3 + flow_25_3 + flow_41_3 - flow_46_3 + flow_57_3 + flow_73_3 = 0
 balance_42: - flow_9_3 + flow_10_3 + flow_26_3 - flow_27_3 - flow_36_3 + flow_42_3 + flow_58_3 - flow_61_3 + flow_74_3 = 0
 balance_43: - flow_10_3 + flow_11_3 - flow_24_3 + flow_27_3 - flow_41_3 + flow_43_3 + flow_59_3 + flow_75_3 = 0
 balance_44: - flow_11_3 + flow_12_3 + flow_28_3 - flow_35_3 - flow_39_3 + flow_44_3 - flow_52_3 - flow_55_3 + flow_60_3 - flow_72_3 + flow_76_3 = -18
 balance_45: - flow_12_3 + flow_13_3 - flow_26_3 + flow_29_3 - flow_34_3 - flow_37_3 - flow_40_3 - flow_43_3 + flow_45_3 + flow_61_3 + flow_77_3 = 0
 balance_46: - flow_13_3 + flow_14_3 - flow_22_3 + flow_30_3 + flow_46_3 - flow_50_3 - flow_53_3 - flow_60_3 + flow_62_3 - flow_69_3 - flow_74_3 + flow_78_3 = 0
 balance_47: - flow_14_3 + flow_15_3 - flow_17_3 - flow_23_3 + flow_31_3 + flow_47_3 + flow_63_3 - flow_78_3 + flow_79_3 = 0
 balance_48: - flow_15_3 + flow_16_3 - flow_25_3 - flow_28_3 + flow_32_3 - flow_42_3 - flow_47_3 + flow_48_3 - flow_56_3 - flow_63_3 + flow_64_3 - flow_68_3 - flow_76_3 + flow_80_3 = 0
 balance_49: + flow_1_4 - flow_16_4 + flow_17_4 - flow_21_4 + flow_33_4 + flow_49_4 + flow_65_4 = 0
 balance_50: - flow_1_4 + flow_2_4 + flow_18_4 - flow_33_4 + flow_34_4 + flow_50_4 - flow_51_4 + flow_66_4 - flow_70_4 - flow_77_4 - flow_80_4 = 0
 balance_51: - flow_2_4 + flow_3_4 + flow_19_4 + flow_35_4 + flow_51_4 - flow_58_4 + flow_67_4 - flow_73_4 = 0
 balance_52: - flow_3_4 + flow_4_4 - flow_18_4 + flow_20_4 - flow_29_4 + flow_36_4 - flow_38_4 + flow_52_4 - flow_62_4 + flow_68_4 - flow_75_4 = 0
 balance_53: - flow_4_4 + flow_5_4 + flow_21_4 + flow_37_4 - flow_44_4 - flow_45_4 + flow_53_4 - flow_67_4 + flow_69_4 - flow_79_4 = 0
 balance_54: - flow_5_4 + flow_6_4 - flow_20_4 + flow_22_4 + flow_38_4 + flow_54_4 - flow_65_4 - flow_66_4 + flow_70_4 = 0
 balance_55: - flow_6_4 + flow_7_4 + flow_23_4 - flow_31_4 - flow_32_4 + flow_39_4 - flow_48_4 - flow_49_4 - flow_54_4 + flow_55_4 - flow_64_4 + flow_71_4 = 0
 balance_56: - flow_7_4 + flow_8_4 - flow_19_4 + flow_24_4 - flow_30_4 + flow_40_4 + flow_56_4 - flow_57_4 - flow_59_4 - flow_71_4 + flow_72_4 = 0
 balance_57: - flow_8_4 + flow_9_4 + flow_25_4 + flow_41_4 - flow_46_4 + flow_57_4 + flow_73_4 = 0
 balance_58: - flow_9_4 + flow_10_4 + flow_26_4 - flow_27_4 - flow_36_4 + flow_42_4 + flow_58_4 - flow_61_4 + flow_74_4 = 5
 balance_59: - flow_10_4 + flow_11_4 - flow_24_4 + flow_27_4 - flow_41_4 + flow_43_4 + flow_59_4 + flow_75_4 = 0
 balance_60: - flow_11_4 + flow_12_4 + flow_28_4 - flow_35_4 - flow_39_4 + flow_44_4 - flow_52_4 - flow_55_4 + flow_60_4 - flow_72_4 + flow_76_4 = 0
 balance_61: - flow_12_4 + flow_13_4 - flow_26_4 + flow_29_4 - flow_34_4 - flow_37_4 - flow_40_4 - flow_43_4 + flow_45_4 + flow_61_4 + flow_77_4 = 0
 balance_62: - flow_13_4 + flow_14_4 - flow_22_4 + flow_30_4 + flow_46_4 - flow_50_4 - flow_53_4 - flow_60_4 + flow_62_4 - flow_69_4 - flow_74_4 + flow_78_4 = -5
 balance_63: - flow_14_4 + flow_15_4 - flow_17_4 - flow_23_4 + flow_31_4 + flow_47_4 + flow_63_4 - flow_78_4 + flow_79_4 = 0
 balance_64: - flow_15_4 + flow_16_4 - flow_25_4 - flow_28_4 + flow_32_4 - flow_42_4 - flow_47_4 + flow_48_4 - flow_56_4 - flow_63_4 + flow_64_4 - flow_68_4 - flow_76_4 + flow_80_4 = 0
 balance_65: + flow_1_5 - flow_16_5 + flow_17_5 - flow_21_5 + flow_33_5 + flow_49_5 + flow_65_5 = 0
 balance_66: - flow_1_5 + flow_2_5 + flow_18_5 - flow_33_5 + flow_34_5 + flow_50_5 - flow_51_5 + flow_66_5 - flow_70_5 - flow_77_5 - flow_80_5 = 0
 balance_67: - flow_2_5 + flow_3_5 + flow_19_5 + flow_35_5 + flow_51_5 - flow_58_5 + flow_67_5 - flow_73_5 = 0
 balance_68: - flow_3_5 + flow_4_5 - flow_18_5 + flow_20_5 - flow_29_5 + flow_36_5 - flow_38_5 + flow_52_5 - flow_62_5 + flow_68_5 - flow_75_5 = 0
 balance_69: - flow_4_5 + flow_5_5 + flow_21_5 + flow_37_5 - flow_44_5 - flow_45_5 + flow_53_5 - flow_67_5 + flow_69_5 - flow_79_5 = 0
 balance_70: - flow_5_5 + flow_6_5 - flow_20_5 + flow_22_5 + flow_38_5 + flow_54_5 - flow_65_5 - flow_66_5 + flow_70_5 = 0
 balance_71: - flow_6_5 + flow_7_5 + flow_23_5 - flow_31_5 - flow_32_5 + flow_39_5 - flow_48_5 - flow_49_5 - flow_54_5 + flow_55_5 - flow_64_5 + flow_71_5 = 0
 balance_72: - flow_7_5 + flow_8_5 - flow_19_5 + flow_24_5 - flow_30_5 + flow_40_5 + flow_56_5 - flow_57_5 - flow_59_5 - flow_71_5 + flow_72_5 = 0
 balance_73: - flow_8_5 + flow_9_5 + flow_25_5 + flow_41_5 - flow_46_5 + flow_57_5 + flow_73_5 = -15
 balance_74: - flow_9_5 + flow_10_5 + flow_26_5 - flow_27_5 - flow_36_5 + flow_42_5 + flow_58_5 - flow_61_5 + flow_74_5 = 0
 balance_75: - flow_10_5 + flow_11_5 - flow_24_5 + flow_27_5 - flow_41_5 + flow_43_5 + flow_59_5 + flow_75_5 = 0
 balance_76: - flow_11_5 + flow_12_5 + flow_28_5 - flow_35_5 - flow_39_5 + flow_44_5 - flow_52_5 - flow_55_5 + flow_60_5 - flow_72_5 + flow_76_5 = 0
 balance_77: - flow_12_5 + flow_13_5 - flow_26_5 + flow_29_5 - flow_34_5 - flow_37_5 - flow_40_5 - flow_43_5 + flow_45_5 + flow_61_5 + flow_77_5 = 15
 balance_78: - flow_13_5 + flow_14_5 - flow_22_5 + flow_30_5 + flow_46_5 - flow_50_5 - flow_53_5 - flow_60_5 + flow_62_5 - flow_69_5 - flow_74_5 + flow_78_5 = 0
 balance_79: - flow_14_5 + flow_15_5 - flow_17_5 - flow_23_5 + flow_31_5 + flow_47_5 + flow_63_5 - flow_78_5 + flow_79_5 = 0
 balance_80: - flow_15_5 + flow_16_5 - flow_25_5 - flow_28_5 + flow_32_5 - flow_42_5 - flow_47_5 + flow_48_5 - flow_56_5 - flow_63_5 + flow_64_5 - flow_68_5 - flow_76_5 + flow_80_5 = 0
 balance_81: + flow_1_6 - flow_16_6 + flow_17_6 - flow_21_6 + flow_33_6 + flow_49_6 + flow_65_6 = 0
 balance_82: - flow_1_6 + flow_2_6 + flow_18_6 - flow_33_6 + flow_34_6 + flow_50_6 - flow_51_6 + flow_66_6 - flow_70_6 - flow_77_6 - flow_80_6 = 0
 balance_83: - flow_2_6 + flow_3_6 + flow_19_6 + flow_35_6 + flow_51_6 - flow_58_6 + flow_67_6 - flow_73_6 = 0
 balance_84: - flow_3_6 + flow_4_6 - flow_18_6 + flow_20_6 - flow_29_6 + flow_36_6 - flow_38_6 + flow_52_6 - flow_62_6 + flow_68_6 - flow_75_6 = 0
 balance_85: - flow_4_6 + flow_5_6 + flow_21_6 + flow_37_6 - flow_44_6 - flow_45_6 + flow_53_6 - flow_67_6 + flow_69_6 - flow_79_6 = 0
 balance_86: - flow_5_6 + flow_6_6 - flow_20_6 + flow_22_6 + flow_38_6 + flow_54_6 - flow_65_6 - flow_66_6 + flow_70_6 = 7
 balance_87: - flow_6_6 + flow_7_6 + flow_23_6 - flow_31_6 - flow_32_6 + flow_39_6 - flow_48_6 - flow_49_6 - flow_54_6 + flow_55_6 - flow_64_6 + flow_71_6 = 0
 balance_88: - flow_7_6 + flow_8_6 - flow_19_6 + flow_24_6 - flow_30_6 + flow_40_6 + flow_56_6 - flow_57_6 - flow_59_6 - flow_71_6 + flow_72_6 = 0
 balance_89: - flow_8_6 + flow_9_6 + flow_25_6 + flow_41_6 - flow_46_6 + flow_57_6 + flow_73_6 = 0
 balance_90: - flow_9_6 + flow_10_6 + flow_26_6 - flow_27_6 - flow_36_6 + flow_42_6 + flow_58_6 - flow_61_6 + flow_74_6 = 0
 balance_91: - flow_10_6 + flow_11_6 - flow_24_6 + flow_27_6 - flow_41_6 + flow_43_6 + flow_59_6 + flow_75_6 = 0
 balance_92: - flow_11_6 + flow_12_6 + flow_28_6 - flow_35_6 - flow_39_6 + flow_44_6 - flow_52_6 - flow_55_6 + flow_60_6 - flow_72_6 + flow_76_6 = 0
 balance_93: - flow_12_6 + flow_13_6 - flow_26_6 + flow_29_6 - flow_34_6 - flow_37_6 - flow_40_6 - flow_43_6 + flow_45_6 + flow_61_6 + flow_77_6 = 0
 balance_94: - flow_13_6 + flow_14_6 - flow_22_6 + flow_30_6 + flow_46_6 - flow_50_6 - flow_53_6 - flow_60_6 + flow_62_6 - flow_69_6 - flow_74_6 + flow_78_6 = -7
 balance_95: - flow_14_6 + flow_15_6 - flow_17_6 - flow_23_6 + flow_31_6 + flow_47_6 + flow_63_6 - flow_78_6 + flow_79_6 = 0
 balance_96: - flow_15_6 + flow_16_6 - flow_25_6 - flow_28_6 + flow_32_6 - flow_42_6 - flow_47_6 + flow_48_6 - flow_56_6 - flow_63_6 + flow_64_6 - flow_68_6 - flow_76_6 + flow_80_6 = 0
 balance_97: + flow_1_7 - flow_16_7 + flow_17_7 - flow_21_7 + flow_33_7 + flow_49_7 + flow_65_7 = 0
 balance_98: - flow_1_7 + flow_2_7 + flow_18_7 - flow_33_7 + flow_34_7 + flow_50_7 - flow_51_7 + flow_66_7 - flow_70_7 - flow_77_7 - flow_80_7 = 9
 balance_99: - flow_2_7 + flow_3_7 + flow_19_7 + flow_35_7 + flow_51_7 - flow_58_7 + flow_67_7 - flow_73_7 = 0
 balance_100: - flow_3_7 + flow_4_7 - flow_18_7 + flow_20_7 - flow_29_7 + flow_36_7 - flow_38_7 + flow_52_7 - flow_62_7 + flow_68_7 - flow_75_7 = 0
 balance_101: - flow_4_7 + flow_5_7 + flow_21_7 + flow_37_7 - flow_44_7 - flow_45_7 + flow_53_7 - flow_67_7 + flow_69_7 - flow_79_7 = 0
 balance_102: - flow_5_7 + flow_6_7 - flow_20_7 + flow_22_7 + flow_38_7 + flow_54_7 - flow_65_7 - flow_66_7 + flow_70_7 = 0
 balance_103: - flow_6_7 + flow_7_7 + flow_23_7 - flow_31_7 - flow_32_7 + flow_39_7 - flow_48_7 - flow_49_7 - flow_54_7 + flow_55_7 - flow_64_7 + flow_71_7 = 0
 balance_104: - flow_7_7 + flow_8_7 - flow_19_7 + flow_24_7 - flow_30_7 + flow_40_7 + flow_56_7 - flow_57_7 - flow_59_7 - flow_71_7 + flow_72_7 = 0
 balance_105: - flow_8_7 + flow_9_7 + flow_25_7 + flow_41_7 - flow_46_7 + flow_57_7 + flow_73_7 = 0
 balance_106: - flow_9_7 + flow_10_7 + flow_26_7 - flow_27_7 - flow_36_7 + flow_42_7 + flow_58_7 - flow_61_7 + flow_74_7 = 0
 balance_107: - flow_10_7 + flow_11_7 - flow_24_7 + flow_27_7 - flow_41_7 + flow_43_7 + flow_59_7 + flow_75_7 = 0
 balance_108: - flow_11_7 + flow_12_7 + flow_28_7 - flow_35_7 - flow_39_7 + flow_44_7 - flow_52_7 - flow_55_7 + flow_60_7 - flow_72_7 + flow_76_7 = 0
 balance_109: - flow_12_7 + flow_13_7 - flow_26_7 + flow_29_7 - flow_34_7 - flow_37_7 - flow_40_7 - flow_43_7 + flow_45_7 + flow_61_7 + flow_77_7 = 0
 balance_110: - flow_13_7 + flow_14_7 - flow_22_7 + flow_30_7 + flow_46_7 - flow_50_7 - flow_53_7 - flow_60_7 + flow_62_7 - flow_69_7 - flow_74_7 + flow_78_7 = 0
 balance_111: - flow_14_7 + flow_15_7 - flow_17_7 - flow_23_7 + flow_31_7 + flow_47_7 + flow_63_7 - flow_78_7 + flow_79_7 = 0
 balance_112: - flow_15_7 + flow_16_7 - flow_25_7 - flow_28_7 + flow_32_7 - flow_42_7 - flow_47_7 + flow_48_7 - flow_56_7 - flow_63_7 + flow_64_7 - flow_68_7 - flow_76_7 + flow_80_7 = -9
 balance_113: + flow_1_8 - flow_16_8 + flow_17_8 - flow_21_8 + flow_33_8 + flow_49_8 + flow_65_8 = 0
 balance_114: - flow_1_8 + flow_2_8 + flow_18_8 - flow_33_8 + flow_34_8 + flow_50_8 - flow_51_8 + flow_66_8 - flow_70_8 - flow_77_8 - flow_80_8 = 12
 balance_115: - flow_2_8 + flow_3_8 + flow_19_8 + flow_35_8 + flow_51_8 - flow_58_8 + flow_67_8 - flow_73_8 = 0
 balance_116: - flow_3_8 + flow_4_8 - flow_18_8 + flow_20_8 - flow_29_8 + flow_36_8 - flow_38_8 + flow_52_8 - flow_62_8 + flow_68_8 - flow_75_8 = 0
 balance_117: - flow_4_8 + flow_5_8 + flow_21_8 + flow_37_8 - flow_44_8 - flow_45_8 + flow_53_8 - flow_67_8 + flow_69_8 - flow_79_8 = 0
 balance_118: - flow_5_8 + flow_6_8 - flow_20_8 + flow_22_8 + flow_38_8 + flow_54_8 - flow_65_8 - flow_66_8 + flow_70_8 = 0
 balance_119: - flow_6_8 + flow_7_8 + flow_23_8 - flow_31_8 - flow_32_8 + flow_39_8 - flow_48_8 - flow_49_8 - flow_54_8 + flow_55_8 - flow_64_8 + flow_71_8 = 0
 balance_120: - flow_7_8 + flow_8_8 - flow_19_8 + flow_24_8 - flow_30_8 + flow_40_8 + flow_56_8 - flow_57_8 - flow_59_8 - flow_71_8 + flow_72_8 = 0
 balance_121: - flow_8_8 + flow_9_8 + flow_25_8 + flow_41_8 - flow_46_8 + flow_57_8 + flow_73_8 = 0
 balance_122: - flow_9_8 + flow_10_8 + flow_26_8 - flow_27_8 - flow_36_8 + flow_42_8 + flow_58_8 - flow_61_8 + flow_74_8 = 0
 balance_123: - flow_10_8 + flow_11_8 - flow_24_8 + flow_27_8 - flow_41_8 + flow_43_8 + flow_59_8 + flow_75_8 = 0
 balance_124: - flow_11_8 + flow_12_8 + flow_28_8 - flow_35_8 - flow_39_8 + flow_44_8 - flow_52_8 - flow_55_8 + flow_60_8 - flow_72_8 + flow_76_8 = -12
 balance_125: - flow_12_8 + flow_13_8 - flow_26_8 + flow_29_8 - flow_34_8 - flow_37_8 - flow_40_8 - flow_43_8 + flow_45_8 + flow_61_8 + flow_77_8 = 0
 balance_126: - flow_13_8 + flow_14_8 - flow_22_8 + flow_30_8 + flow_46_8 - flow_50_8 - flow_53_8 - flow_60_8 + flow_62_8 - flow_69_8 - flow_74_8 + flow_78_8 = 0
 balance_127: - flow_14_8 + flow_15_8 - flow_17_8 - flow_23_8 + flow_31_8 + flow_47_8 + flow_63_8 - flow_78_8 + flow_79_8 = 0
 balance_128: - flow_15_8 + flow_16_8 - flow_25_8 - flow_28_8 + flow_32_8 - flow_42_8 - flow_47_8 + flow_48_8 - flow_56_8 - flow_63_8 + flow_64_8 - flow_68_8 - flow_76_8 + flow_80_8 = 0
 balance_129: + flow_1_9 - flow_16_9 + flow_17_9 - flow_21_9 + flow_33_9 + flow_49_9 + flow_65_9 = 0
 balance_130: - flow_1_9 + flow_2_9 + flow_18_9 - flow_33_9 + flow_34_9 + flow_50_9 - flow_51_9 + flow_66_9 - flow_70_9 - flow_77_9 - flow_80_9 = 0
 balance_131: - flow_2_9 + flow_3_9 + flow_19_9 + flow_35_9 + flow_51_9 - flow_58_9 + flow_67_9 - flow_73_9 = 0
 balance_132: - flow_3_9 + flow_4_9 - flow_18_9 + flow_20_9 - flow_29_9 + flow_36_9 - flow_38_9 + flow_52_9 - flow_62_9 + flow_68_9 - flow_75_9 = 20
 balance_133: - flow_4_9 + flow_5_9 + flow_21_9 + flow_37_9 - flow_44_9 - flow_45_9 + flow_53_9 - flow_67_9 + flow_69_9 - flow_79_9 = 0
 balance_134: - flow_5_9 + flow_6_9 - flow_20_9 + flow_22_9 + flow_38_9 + flow_54_9 - flow_65_9 - flow_66_9 + flow_70_9 = 0
 balance_135: - flow_6_9 + flow_7_9 + flow_23_9 - flow_31_9 - flow_32_9 + flow_39_9 - flow_48_9 - flow_49_9 - flow_54_9 + flow_55_9 - flow_64_9 + flow_71_9 = 0
 balance_136: - flow_7_9 + flow_8_9 - flow_19_9 + flow_24_9 - flow_30_9 + flow_40_9 + flow_56_9 - flow_57_9 - flow_59_9 - flow_71_9 + flow_72_9 = 0
 balance_137: - flow_8_9 + flow_9_9 + flow_25_9 + flow_41_9 - flow_46_9 + flow_57_9 + flow_73_9 = 0
 balance_138: - flow_9_9 + flow_10_9 + flow_26_9 - flow_27_9 - flow_36_9 + flow_42_9 + flow_58_9 - flow_61_9 + flow_74_9 = 0
 balance_139: - flow_10_9 + flow_11_9 - flow_24_9 + flow_27_9 - flow_41_9 + flow_43_9 + flow_59_9 + flow_75_9 = 0
 balance_140: - flow_11_9 + flow_12_9 + flow_28_9 - flow_35_9 - flow_39_9 + flow_44_9 - flow_52_9 - flow_55_9 + flow_60_9 - flow_72_9 + flow_76_9 = 0
 balance_141: - flow_12_9 + flow_13_9 - flow_26_9 + flow_29_9 - flow_34_9 - flow_37_9 - flow_40_9 - flow_43_9 + flow_45_9 + flow_61_9 + flow_77_9 = -20
 balance_142: - flow_13_9 + flow_14_9 - flow_22_9 + flow_30_9 + flow_46_9 - flow_50_9 - flow_53_9 - flow_60_9 + flow_62_9 - flow_69_9 - flow_74_9 + flow_78_9 = 0
 balance_143: - flow_14_9 + flow_15_9 - flow_17_9 - flow_23_9 + flow_31_9 + flow_47_9 + flow_63_9 - flow_78_9 + flow_79_9 = 0
 balance_144: - flow_15_9 + flow_16_9 - flow_25_9 - flow_28_9 + flow_32_9 - flow_42_9 - flow_47_9 + flow_48_9 - flow_56_9 - flow_63_9 + flow_64_9 - flow_68_9 - flow_76_9 + flow_80_9 = 0
 balance_145: + flow_1_10 - flow_16_10 + flow_17_10 - flow_21_10 + flow_33_10 + flow_49_10 + flow_65_10 = 0
 balance_146: - flow_1_10 + flow_2_10 + flow_18_10 - flow_33_10 + flow_34_10 + flow_50_10 - flow_51_10 + flow_66_10 - flow_70_10 - flow_77_10 - flow_80_10 = 0
 balance_147: - flow_2_10 + flow_3_10 + flow_19_10 + flow_35_10 + flow_51_10 - flow_58_10 + flow_67_10 - flow_73_10 = 0
 balance_148: - flow_3_10 + flow_4_10 - flow_18_10 + flow_20_10 - flow_29_10 + flow_36_10 - flow_38_10 + flow_52_10 - flow_62_10 + flow_68_10 - flow_75_10 = 0
 balance_149: - flow_4_10 + flow_5_10 + flow_21_10 + flow_37_10 - flow_44_10 - flow_45_10 + flow_53_10 - flow_67_10 + flow_69_10 - flow_79_10 = 0
 balance_150: - flow_5_10 + flow_6_10 - flow_20_10 + flow_22_10 + flow_38_10 + flow_54_10 - flow_65_10 - flow_66_10 + flow_70_10 = 0
 balance_151: - flow_6_10 + flow_7_10 + flow_23_10 - flow_31_10 - flow_32_10 + flow_39_10 - flow_48_10 - flow_49_10 - flow_54_10 + flow_55_10 - flow_64_10 + flow_71_10 = 15
 balance_152: - flow_7_10 + flow_8_10 - flow_19_10 + flow_24_10 - flow_30_10 + flow_40_10 + flow_56_10 - flow_57_10 - flow_59_10 - flow_71_10 + flow_72_10 = 0
 balance_153: - flow_8_10 + flow_9_10 + flow_25_10 + flow_41_10 - flow_46_10 + flow_57_10 + flow_73_10 = -15
 balance_154: - flow_9_10 + flow_10_10 + flow_26_10 - flow_27_10 - flow_36_10 + flow_42_10 + flow_58_10 - flow_61_10 + flow_74_10 = 0
 balance_155: - flow_10_10 + flow_11_10 - flow_24_10 + flow_27_10 - flow_41_10 + flow_43_10 + flow_59_10 + flow_75_10 = 0
 balance_156: - flow_11_10 + flow_12_10 + flow_28_10 - flow_35_10 - flow_39_10 + flow_44_10 - flow_52_10 - flow_55_10 + flow_60_10 - flow_72_10 + flow_76_10 = 0
 balance_157: - flow_12_10 + flow_13_10 - flow_26_10 + flow_29_10 - flow_34_10 - flow_37_10 - flow_40_10 - flow_43_10 + flow_45_10 + flow_61_10 + flow_77_10 = 0
 balance_158: - flow_13_10 + flow_14_10 - flow_22_10 + flow_30_10 + flow_46_10 - flow_50_10 - flow_53_10 - flow_60_10 + flow_62_10 - flow_69_10 - flow_74_10 + flow_78_10 = 0
 balance_159: - flow_14_10 + flow_15_10 - flow_17_10 - flow_23_10 + flow_31_10 + flow_47_10 + flow_63_10 - flow_78_10 + flow_79_10 = 0
 balance_160: - flow_15_10 + flow_16_10 - flow_25_10 - flow_28_10 + flow_32_10 - flow_42_10 - flow_47_10 + flow_48_10 - flow_56_10 - flow_63_10 + flow_64_10 - flow_68_10 - flow_76_10 + flow_80_10 = 0
 balance_161: + flow_1_11 - flow_16_11 + flow_17_11 - flow_21_11 + flow_33_11 + flow_49_11 + flow_65_11 = 7
 balance_162: - flow_1_11 + flow_2_11 + flow_18_11 - flow_33_11 + flow_34_11 + flow_50_11 - flow_51_11 + flow_66_11 - flow_70_11 - flow_77_11 - flow_80_11 = 0
 balance_163: - flow_2_11 + flow_3_11 + flow_19_11 + flow_35_11 + flow_51_11 - flow_58_11 + flow_67_11 - flow_73_11 = 0
 balance_164: - flow_3_11 + flow_4_11 - flow_18_11 + flow_20_11 - flow_29_11 + flow_36_11 - flow_38_11 + flow_52_11 - flow_62_11 + flow_68_11 - flow_75_11 = 0
 balance_165: - flow_4_11 + flow_5_11 + flow_21_11 + flow_37_11 - flow_44_11 - flow_45_11 + flow_53_11 - flow_67_11 + flow_69_11 - flow_79_11 = 0
 balance_166: - flow_5_11 + flow_6_11 - flow_20_11 + flow_22_11 + flow_38_11 + flow_54_11 - flow_65_11 - flow_66_11 + flow_70_11 = 0
 balance_167: - flow_6_11 + flow_7_11 + flow_23_11 - flow_31_11 - flow_32_11 + flow_39_11 - flow_48_11 - flow_49_11 - flow_54_11 + flow_55_11 - flow_64_11 + flow_71_11 = 0
 balance_168: - flow_7_11 + flow_8_11 - flow_19_11 + flow_24_11 - flow_30_11 + flow_40_11 + flow_56_11 - flow_57_11 - flow_59_11 - flow_71_11 + flow_72_11 = 0
 balance_169: - flow_8_11 + flow_9_11 + flow_25_11 + flow_41_11 - flow_46_11 + flow_57_11 + flow_73_11 = -7
 balance_170: - flow_9_11 + flow_10_11 + flow_26_11 - flow_27_11 - flow_36_11 + flow_42_11 + flow_58_11 - flow_61_11 + flow_74_11 = 0
 balance_171: - flow_10_11 + flow_11_11 - flow_24_11 + flow_27_11 - flow_41_11 + flow_43_11 + flow_59_11 + flow_75_11 = 0
 balance_172: - flow_11_11 + flow_12_11 + flow_28_11 - flow_35_11 - flow_39_11 + flow_44_11 - flow_52_11 - flow_55_11 + flow_60_11 - flow_72_11 + flow_76_11 = 0
 balance_173: - flow_12_11 + flow_13_11 - flow_26_11 + flow_29_11 - flow_34_11 - flow_37_11 - flow_40_11 - flow_43_11 + flow_45_11 + flow_61_11 + flow_77_11 = 0
 balance_174: - flow_13_11 + flow_14_11 - flow_22_11 + flow_30_11 + flow_46_11 - flow_50_11 - flow_53_11 - flow_60_11 + flow_62_11 - flow_69_11 - flow_74_11 + flow_78_11 = 0
 balance_175: - flow_14_11 + flow_15_11 - flow_17_11 - flow_23_11 + flow_31_11 + flow_47_11 + flow_63_11 - flow_78_11 + flow_79_11 = 0
 balance_176: - flow_15_11 + flow_16_11 - flow_25_11 - flow_28_11 + flow_32_11 - flow_42_11 - flow_47_11 + flow_48_11 - flow_56_11 - flow_63_11 + flow_64_11 - flow_68_11 - flow_76_11 + flow_80_11 = 0
 balance_177: + flow_1_12 - flow_16_12 + flow_17_12 - flow_21_12 + flow_33_12 + flow_49_12 + flow_65_12 = 0
 balance_178: - flow_1_12 + flow_2_12 + flow_18_12 - flow_33_12 + flow_34_12 + flow_50_12 - flow_51_12 + flow_66_12 - flow_70_12 - flow_77_12 - flow_80_12 = -6
 balance_179: - flow_2_12 + flow_3_12 + flow_19_12 + flow_35_12 + flow_51_12 - flow_58_12 + flow_67_12 - flow_73_12 = 0
 balance_180: - flow_3_12 + flow_4_12 - flow_18_12 + flow_20_12 - flow_29_12 + flow_36_12 - flow_38_12 + flow_52_12 - flow_62_12 + flow_68_12 - flow_75_12 = 0
 balance_181: - flow_4_12 + flow_5_12 + flow_21_12 + flow_37_12 - flow_44_12 - flow_45_12 + flow_53_12 - flow_67_12 + flow_69_12 - flow_79_12 = 0
 balance_182: - flow_5_12 + flow_6_12 - flow_20_12 + flow_22_12 + flow_38_12 + flow_54_12 - flow_65_12 - flow_66_12 + flow_70_12 = 0
 balance_183: - flow_6_12 + flow_7_12 + flow_23_12 - flow_31_12 - flow_32_12 + flow_39_12 - flow_48_12 - flow_49_12 - flow_54_12 + flow_55_12 - flow_64_12 + flow_71_12 = 0
 balance_184: - flow_7_12 + flow_8_12 - flow_19_12 + flow_24_12 - flow_30_12 + flow_40_12 + flow_56_12 - flow_57_12 - flow_59_12 - flow_71_12 + flow_72_12 = 6
 balance_185: - flow_8_12 + flow_9_12 + flow_25_12 + flow_41_12 - flow_46_12 + flow_57_12 + flow_73_12 = 0
 balance_186: - flow_9_12 + flow_10_12 + flow_26_12 - flow_27_12 - flow_36_12 + flow_42_12 + flow_58_12 - flow_61_12 + flow_74_12 = 0
 balance_187: - flow_10_12 + flow_11_12 - flow_24_12 + flow_27_12 - flow_41_12 + flow_43_12 + flow_59_12 + flow_75_12 = 0
 balance_188: - flow_11_12 + flow_12_12 + flow_28_12 - flow_35_12 - flow_39_12 + flow_44_12 - flow_52_12 - flow_55_12 + flow_60_12 - flow_72_12 + flow_76_12 = 0
 balance_189: - flow_12_12 + flow_13_12 - flow_26_12 + flow_29_12 - flow_34_12 - flow_37_12 - flow_40_12 - flow_43_12 + flow_45_12 + flow_61_12 + flow_77_12 = 0
 balance_190: - flow_13_12 + flow_14_12 - flow_22_12 + flow_30_12 + flow_46_12 - flow_50_12 - flow_53_12 - flow_60_12 + flow_62_12 - flow_69_12 - flow_74_12 + flow_78_12 = 0
 balance_191: - flow_14_12 + flow_15_12 - flow_17_12 - flow_23_12 + flow_31_12 + flow_47_12 + flow_63_12 - flow_78_12 + flow_79_12 = 0
 balance_192: - flow_15_12 + flow_16_12 - flow_25_12 - flow_28_12 + flow_32_12 - flow_42_12 - flow_47_12 + flow_48_12 - flow_56_12 - flow_63_12 + flow_64_12 - flow_68_12 - flow_76_12 + flow_80_12 = 0
 balance_193: + flow_1_13 - flow_16_13 + flow_17_13 - flow_21_13 + flow_33_13 + flow_49_13 + flow_65_13 = 18
 balance_194: - flow_1_13 + flow_2_13 + flow_18_13 - flow_33_13 + flow_34_13 + flow_50_13 - flow_51_13 + flow_66_13 - flow_70_13 - flow_77_13 - flow_80_13 = 0
 balance_195: - flow_2_13 + flow_3_13 + flow_19_13 + flow_35_13 + flow_51_13 - flow_58_13 + flow_67_13 - flow_73_13 = 0
 balance_196: - flow_3_13 + flow_4_13 - flow_18_13 + flow_20_13 - flow_29_13 + flow_36_13 - flow_38_13 + flow_52_13 - flow_62_13 + flow_68_13 - flow_75_13 = 0
 balance_197: - flow_4_13 + flow_5_13 + flow_21_13 + flow_37_13 - flow_44_13 - flow_45_13 + flow_53_13 - flow_67_13 + flow_69_13 - flow_79_13 = 0
 balance_198: - flow_5_13 + flow_6_13 - flow_20_13 + flow_22_13 + flow_38_13 + flow_54_13 - flow_65_13 - flow_66_13 + flow_70_13 = 0
 balance_199: - flow_6_13 + flow_7_13 + flow_23_13 - flow_31_13 - flow_32_13 + flow_39_13 - flow_48_13 - flow_49_13 - flow_54_13 + flow_55_13 - flow_64_13 + flow_71_13 = 0
 balance_200: - flow_7_13 + flow_8_13 - flow_19_13 + flow_24_13 - flow_30_13 + flow_40_13 + flow_56_13 - flow_57_13 - flow_59_13 - flow_71_13 + flow_72_13 = 0
 balance_201: - flow_8_13 + flow_9_13 + flow_25_13 + flow_41_13 - flow_46_13 + flow_57_13 + flow_73_13 = 0
 balance_202: - flow_9_13 + flow_10_13 + flow_26_13 - flow_27_13 - flow_36_13 + flow_42_13 + flow_58_13 - flow_61_13 + flow_74_13 = 0
 balance_203: - flow_10_13 + flow_11_13 - flow_24_13 + flow_27_13 - flow_41_13 + flow_43_13 + flow_59_13 + flow_75_13 = 0
 balance_204: - flow_11_13 + flow_12_13 + flow_28_13 - flow_35_13 - flow_39_13 + flow_44_13 - flow_52_13 - flow_55_13 + flow_60_13 - flow_72_13 + flow_76_13 = 0
 balance_205: - flow_12_13 + flow_13_13 - flow_26_13 + flow_29_13 - flow_34_13 - flow_37_13 - flow_40_13 - flow_43_13 + flow_45_13 + flow_61_13 + flow_77_13 = 0
 balance_206: - flow_13_13 + flow_14_13 - flow_22_13 + flow_30_13 + flow_46_13 - flow_50_13 - flow_53_13 - flow_60_13 + flow_62_13 - flow_69_13 - flow_74_13 + flow_78_13 = -18
 balance_207: - flow_14_13 + flow_15_13 - flow_17_13 - flow_23_13 + flow_31_13 + flow_47_13 + flow_63_13 - flow_78_13 + flow_79_13 = 0
 balance_208: - flow_15_13 + flow_16_13 - flow_25_13 - flow_28_13 + flow_32_13 - flow_42_13 - flow_47_13 + flow_48_13 - flow_56_13 - flow_63_13 + flow_64_13 - flow_68_13 - flow_76_13 + flow_80_13 = 0
 balance_209: + flow_1_14 - flow_16_14 + flow_17_14 - flow_21_14 + flow_33_14 + flow_49_14 + flow_65_14 = 0
 balance_210: - flow_1_14 + flow_2_14 + flow_18_14 - flow_33_14 + flow_34_14 + flow_50_14 - flow_51_14 + flow_66_14 - flow_70_14 - flow_77_14 - flow_80_14 = 0
 balance_211: - flow_2_14 + flow_3_14 + flow_19_14 + flow_35_14 + flow_51_14 - flow_58_14 + flow_67_14 - flow_73_14 = 0
 balance_212: - flow_3_14 + flow_4_14 - flow_18_14 + flow_20_14 - flow_29_14 + flow_36_14 - flow_38_14 + flow_52_14 - flow_62_14 + flow_68_14 - flow_75_14 = 0
 balance_213: - flow_4_14 + flow_5_14 + flow_21_14 + flow_37_14 - flow_44_14 - flow_45_14 + flow_53_14 - flow_67_14 + flow_69_14 - flow_79_14 = 0
 balance_214: - flow_5_14 + flow_6_14 - flow_20_14 + flow_22_14 + flow_38_14 + flow_54_14 - flow_65_14 - flow_66_14 + flow_70_14 = 0
 balance_215: - flow_6_14 + flow_7_14 + flow_23_14 - flow_31_14 - flow_32_14 + flow_39_14 - flow_48_14 - flow_49_14 - flow_54_14 + flow_55_14 - flow_64_14 + flow_71_14 = 15
 balance_216: - flow_7_14 + flow_8_14 - flow_19_14 + flow_24_14 - flow_30_14 + flow_40_14 + flow_56_14 - flow_57_14 - flow_59_14 - flow_71_14 + flow_72_14 = 0
 balance_217: - flow_8_14 + flow_9_14 + flow_25_14 + flow_41_14 - flow_46_14 + flow_57_14 + flow_73_14 = 0
 balance_218: - flow_9_14 + flow_10_14 + flow_26_14 - flow_27_14 - flow_36_14 + flow_42_14 + flow_58_14 - flow_61_14 + flow_74_14 = 0
 balance_219: - flow_10_14 + flow_11_14 - flow_24_14 + flow_27_14 - flow_41_14 + flow_43_14 + flow_59_14 + flow_75_14 = 0
 balance_220: - flow_11_14 + flow_12_14 + flow_28_14 - flow_35_14 - flow_39_14 + flow_44_14 - flow_52_14 - flow_55_14 + flow_60_14 - flow_72_14 + flow_76_14 = 0
 balance_221: - flow_12_14 + flow_13_14 - flow_26_14 + flow_29_14 - flow_34_14 - flow_37_14 - flow_40_14 - flow_43_14 + flow_45_14 + flow_61_14 + flow_77_14 = 0
 balance_222: - flow_13_14 + flow_14_14 - flow_22_14 + flow_30_14 + flow_46_14 - flow_50_14 - flow_53_14 - flow_60_14 + flow_62_14 - flow_69_14 - flow_74_14 + flow_78_14 = 0
 balance_223: - flow_14_14 + flow_15_14 - flow_17_14 - flow_23_14 + flow_31_14 + flow_47_14 + flow_63_14 - flow_78_14 + flow_79_14 = -15
 balance_224: - flow_15_14 + flow_16_14 - flow_25_14 - flow_28_14 + flow_32_14 - flow_42_14 - flow_47_14 + flow_48_14 - flow_56_14 - flow_63_14 + flow_64_14 - flow_68_14 - flow_76_14 + flow_80_14 = 0
 balance_225: + flow_1_15 - flow_16_15 + flow_17_15 - flow_21_15 + flow_33_15 + flow_49_15 + flow_65_15 = 0
 balance_226: - flow_1_15 + flow_2_15 + flow_18_15 - flow_33_15 + flow_34_15 + flow_50_15 - flow_51_15 + flow_66_15 - flow_70_15 - flow_77_15 - flow_80_15 = 0
 balance_227: - flow_2_15 + flow_3_15 + flow_19_15 + flow_35_15 + flow_51_15 - flow_58_15 + flow_67_15 - flow_73_15 = 0
 balance_228: - flow_3_15 + flow_4_15 - flow_18_15 + flow_20_15 - flow_29_15 + flow_36_15 - flow_38_15 + flow_52_15 - flow_62_15 + flow_68_15 - flow_75_15 = 0
 balance_229: - flow_4_15 + flow_5_15 + flow_21_15 + flow_37_15 - flow_44_15 - flow_45_15 + flow_53_15 - flow_67_15 + flow_69_15 - flow_79_15 = 0
 balance_230: - flow_5_15 + flow_6_15 - flow_20_15 + flow_22_15 + flow_38_15 + flow_54_15 - flow_65_15 - flow_66_15 + flow_70_15 = 0
 balance_231: - flow_6_15 + flow_7_15 + flow_23_15 - flow_31_15 - flow_32_15 + flow_39_15 - flow_48_15 - flow_49_15 - flow_54_15 + flow_55_15 - flow_64_15 + flow_71_15 = 0
 balance_232: - flow_7_15 + flow_8_15 - flow_19_15 + flow_24_15 - flow_30_15 + flow_40_15 + flow_56_15 - flow_57_15 - flow_59_15 - flow_71_15 + flow_72_15 = 0
 balance_233: - flow_8_15 + flow_9_15 + flow_25_15 + flow_41_15 - flow_46_15 + flow_57_15 + flow_73_15 = 0
 balance_234: - flow_9_15 + flow_10_15 + flow_26_15 - flow_27_15 - flow_36_15 + flow_42_15 + flow_58_15 - flow_61_15 + flow_74_15 = 0
 balance_235: - flow_10_15 + flow_11_15 - flow_24_15 + flow_27_15 - flow_41_15 + flow_43_15 + flow_59_15 + flow_75_15 = 24
 balance_236: - flow_11_15 + flow_12_15 + flow_28_15 - flow_35_15 - flow_39_15 + flow_44_15 - flow_52_15 - flow_55_15 + flow_60_15 - flow_72_15 + flow_76_15 = 0
 balance_237: - flow_12_15 + flow_13_15 - flow_26_15 + flow_29_15 - flow_34_15 - flow_37_15 - flow_40_15 - flow_43_15 + flow_45_15 + flow_61_15 + flow_77_15 = 0
 balance_238: - flow_13_15 + flow_14_15 - flow_22_15 + flow_30_15 + flow_46_15 - flow_50_15 - flow_53_15 - flow_60_15 + flow_62_15 - flow_69_15 - flow_74_15 + flow_78_15 = 0
 balance_239: - flow_14_15 + flow_15_15 - flow_17_15 - flow_23_15 + flow_31_15 + flow_47_15 + flow_63_15 - flow_78_15 + flow_79_15 = 0
 balance_240: - flow_15_15 + flow_16_15 - flow_25_15 - flow_28_15 + flow_32_15 - flow_42_15 - flow_47_15 + flow_48_15 - flow_56_15 - flow_63_15 + flow_64_15 - flow_68_15 - flow_76_15 + flow_80_15 = -24
 balance_241: + flow_1_16 - flow_16_16 + flow_17_16 - flow_21_16 + flow_33_16 + flow_49_16 + flow_65_16 = 0
 balance_242: - flow_1_16 + flow_2_16 + flow_18_16 - flow_33_16 + flow_34_16 + flow_50_16 - flow_51_16 + flow_66_16 - flow_70_16 - flow_77_16 - flow_80_16 = -12
 balance_243: - flow_2_16 + flow_3_16 + flow_19_16 + flow_35_16 + flow_51_16 - flow_58_16 + flow_67_16 - flow_73_16 = 0
 balance_244: - flow_3_16 + flow_4_16 - flow_18_16 + flow_20_16 - flow_29_16 + flow_36_16 - flow_38_16 + flow_52_16 - flow_62_16 + flow_68_16 - flow_75_16 = 0
 balance_245: - flow_4_16 + flow_5_16 + flow_21_16 + flow_37_16 - flow_44_16 - flow_45_16 + flow_53_16 - flow_67_16 + flow_69_16 - flow_79_16 = 0
 balance_246: - flow_5_16 + flow_6_16 - flow_20_16 + flow_22_16 + flow_38_16 + flow_54_16 - flow_65_16 - flow_66_16 + flow_70_16 = 0
 balance_247: - flow_6_16 + flow_7_16 + flow_23_16 - flow_31_16 - flow_32_16 + flow_39_16 - flow_48_16 - flow_49_16 - flow_54_16 + flow_55_16 - flow_64_16 + flow_71_16 = 0
 balance_248: - flow_7_16 + flow_8_16 - flow_19_16 + flow_24_16 - flow_30_16 + flow_40_16 + flow_56_16 - flow_57_16 - flow_59_16 - flow_71_16 + flow_72_16 = 12
 balance_249: - flow_8_16 + flow_9_16 + flow_25_16 + flow_41_16 - flow_46_16 + flow_57_16 + flow_73_16 = 0
 balance_250: - flow_9_16 + flow_10_16 + flow_26_16 - flow_27_16 - flow_36_16 + flow_42_16 + flow_58_16 - flow_61_16 + flow_74_16 = 0
 balance_251: - flow_10_16 + flow_11_16 - flow_24_16 + flow_27_16 - flow_41_16 + flow_43_16 + flow_59_16 + flow_75_16 = 0
 balance_252: - flow_11_16 + flow_12_16 + flow_28_16 - flow_35_16 - flow_39_16 + flow_44_16 - flow_52_16 - flow_55_16 + flow_60_16 - flow_72_16 + flow_76_16 = 0
 balance_253: - flow_12_16 + flow_13_16 - flow_26_16 + flow_29_16 - flow_34_16 - flow_37_16 - flow_40_16 - flow_43_16 + flow_45_16 + flow_61_16 + flow_77_16 = 0
 balance_254: - flow_13_16 + flow_14_16 - flow_22_16 + flow_30_16 + flow_46_16 - flow_50_16 - flow_53_16 - flow_60_16 + flow_62_16 - flow_69_16 - flow_74_16 + flow_78_16 = 0
 balance_255: - flow_14_16 + flow_15_16 - flow_17_16 - flow_23_16 + flow_31_16 + flow_47_16 + flow_63_16 - flow_78_16 + flow_79_16 = 0
 balance_256: - flow_15_16 + flow_16_16 - flow_25_16 - flow_28_16 + flow_32_16 - flow_42_16 - flow_47_16 + flow_48_16 - flow_56_16 - flow_63_16 + flow_64_16 - flow_68_16 - flow_76_16 + flow_80_16 = 0
 capacity_1: - 211 build_1 + flow_1_1 + flow_1_2 + flow_1_3 + flow_1_4 + flow_1_5 + flow_1_6 + flow_1_7 + flow_1_8 + flow_1_9 + flow_1_10 + flow_1_11 + flow_1_12 + flow_1_13 + flow_1_14 + flow_1_15
 + flow_1_16 <= 0
 capacity_2: - 211 build_2 + flow_2_1 + flow_2_2 + flow_2_3 + flow_2_4 + flow_2_5 + flow_2_6 + flow_2_7 + flow_2_8 + flow_2_9 + flow_2_10 + flow_2_11 + flow_2_12 + flow_2_13 + flow_2_14 + flow_2_15
 + flow_2_16 <= 0
 capacity_3: - 211 build_3 + flow_3_1 + flow_3_2 + flow_3_3 + flow_3_4 + flow_3_5 + flow_3_6 + flow_3_7 + flow_3_8 + flow_3_9 + flow_3_10 + flow_3_11 + flow_3_12 + flow_3_13 + flow_3_14 + flow_3_15
 + flow_3_16 <= 0
 capacity_4: - 211 build_4 + flow_4_1 + flow_4_2 + flow_4_3 + flow_4_4 + flow_4_5 + flow_4_6 + flow_4_7 + flow_4_8 + flow_4_9 + flow_4_10 + flow_4_11 + flow_4_12 + flow_4_13 + flow_4_14 + flow_4_15
 + flow_4_16 <= 0
 capacity_5: - 211 build_5 + flow_5_1 + flow_5_2 + flow_5_3 + flow_5_4 + flow_5_5 + flow_5_6 + flow_5_7 + flow_5_8 + flow_5_9 + flow_5_10 + flow_5_11 + flow_5_12 + flow_5_13 + flow_5_14 + flow_5_15
 + flow_5_16 <= 0
 capacity_6: - 211 build_6 + flow_6_1 + flow_6_2 + flow_6_3 + flow_6_4 + flow_6_5 + flow_6_6 + flow_6_7 + flow_6_8 + flow_6_9 + flow_6_10 + flow_6_11 + flow_6_12 + flow_6_13 + flow_6_14 + flow_6_15
 + flow_6_16 <= 0
 capacity_7: - 211 build_7 + flow_7_1 + flow_7_2 + flow_7_3 + flow_7_4 + flow_7_5 + flow_7_6 + flow_7_7 + flow_7_8 + flow_7_9 + flow_7_10 + flow_7_11 + flow_7_12 + flow_7_13 + flow_7_14 + flow_7_15
 + flow_7_16 <= 0
 capacity_8: - 211 build_8 + flow_8_1 + flow_8_2 + flow_8_3 + flow_8_4 + flow_8_5 + flow_8_6 + flow_8_7 + flow_8_8 + flow_8_9 + flow_8_10 + flow_8_11 + flow_8_12 + flow_8_13 + flow_8_14 + flow_8_15
 + flow_8_16 <= 0
 capacity_9: - 211 build_9 + flow_9_1 + flow_9_2 + flow_9_3 + flow_9_4 + flow_9_5 + flow_9_6 + flow_9_7 + flow_9_8 + flow_9_9 + flow_9_10 + flow_9_11 + flow_9_12 + flow_9_13 + flow_9_14 + flow_9_15
 + flow_9_16 <= 0
 capacity_10: - 211 build_10 + flow_10_1 + flow_10_2 + flow_10_3 + flow_10_4 + flow_10_5 + flow_10_6 + flow_10_7 + flow_10_8 + flow_10_9 + flow_10_10 + flow_10_11 + flow_10_12 + flow_10_13 + flow_10_14
 + flow_10_15 + flow_10_16 <= 0
 capacity_11: - 211 build_11 + flow_11_1 + flow_11_2 + flow_11_3 + flow_11_4 + flow_11_5 + flow_11_6 + flow_11_7 + flow_11_8 + flow_11_9 + flow_11_10 + flow_11_11 + flow_11_12 + flow_11_13 + flow_11_14
 + flow_11_15 + flow_11_16 <= 0
 capacity_12: - 211 build_12 + flow_12_1 + flow_12_2 + flow_12_3 + flow_12_4 + flow_12_5 + flow_12_6 + flow_12_7 + flow_12_8 + flow_12_9 + flow_12_10 + flow_12_11 + flow_12_12 + flow_12_13 + flow_12_14
 + flow_12_15 + flow_12_16 <= 0
 capacity_13: - 211 build_13 + flow_13_1 + flow_13_2 + flow_13_3 + flow_13_4 + flow_13_5 + flow_13_6 + flow_13_7 + flow_13_8 + flow_13_9 + flow_13_10 + flow_13_11 + flow_13_12 + flow_13_13 + flow_13_14
 + flow_13_15 + flow_13_16 <= 0
 capacity_14: - 211 build_14 + flow_14_1 + flow_14_2 + flow_14_3 + flow_14_4 + flow_14_5 + flow_14_6 + flow_14_7 + flow_14_8 + flow_14_9 + flow_14_10 + flow_14_11 + flow_14_12 + flow_14_13 + flow_14_14
 + flow_14_15 + flow_14_16 <= 0
 capacity_15: - 211 build_15 + flow_15_1 + flow_15_2 + flow_15_3 + flow_15_4 + flow_15_5 + flow_15_6 + flow_15_7 + flow_15_8 + flow_15_9 + flow_15_10 + flow_15_11 + flow_15_12 + flow_15_13 + flow_15_14
 + flow_15_15 + flow_15_16 <= 0
 capacity_16: - 211 build_16 + flow_16_1 + flow_16_2 + flow_16_3 + flow_16_4 + flow_16_5 + flow_16_6 + flow_16_7 + flow_16_8 + flow_16_9 + flow_16_10 + flow_16_11 + flow_16_12 + flow_16_13 + flow_16_14
 + flow_16_15 + flow_16_16 <= 0
 capacity_17: - 35 build_17 + flow_17_1 + flow_17_2 + flow_17_3 + flow_17_4 + flow_17_5 + flow_17_6 + flow_17_7 + flow_17_8 + flow_17_9 + flow_17_10 + flow_17_11 + flow_17_12 + flow_17_13 + flow_17_14
 + flow_17_15 + flow_17_16 <= 0
 capacity_18: - 86 build_18 + flow_18_1 + flow_18_2 + flow_18_3 + flow_18_4 + flow_18_5 + flow_18_6 + flow_18_7 + flow_18_8 + flow_18_9 + flow_18_10 + flow_18_11 + flow_18_12 + flow_18_13 + flow_18_14
 + flow_18_15 + flow_18_16 <= 0
 capacity_19: - 69 build_19 + flow_19_1 + flow_19_2 + flow_19_3 + flow_19_4 + flow_19_5 + flow_19_6 + flow_19_7 + flow_19_8 + flow_19_9 + flow_19_10 + flow_19_11 + flow_19_12 + flow_19_13 + flow_19_14
 + flow_19_15 + flow_19_16 <= 0
 capacity_20: - 39 build_20 + flow_20_1 + flow_20_2 + flow_20_3 + flow_20_4 + flow_20_5 + flow_20_6 + flow_20_7 + flow_20_8 + flow_20_9 + flow_20_10 + flow_20_11 + flow_20_12 + flow_20_13 + flow_20_14
 + flow_20_15 + flow_20_16 <= 0
 capacity_21: - 74 build_21 + flow_21_1 + flow_21_2 + flow_21_3 + flow_21_4 + flow_21_5 + flow_21_6 + flow_21_7 + flow_21_8 + flow_21_9 + flow_21_10 + flow_21_11 + flow_21_12 + flow_21_13 + flow_21_14
 + flow_21_15 + flow_21_16 <= 0
 capacity_22: - 38 build_22 + flow_22_1 + flow_22_2 + flow_22_3 + flow_22_4 + flow_22_5 + flow_22_6 + flow_22_7 + flow_22_8 + flow_22_9 + flow_22_10 + flow_22_11 + flow_22_12 + flow_22_13 + flow_22_14
 + flow_22_15 + flow_22_16 <= 0
 capacity_23: - 67 build_23 + flow_23_1 + flow_23_2 + flow_23_3 + flow_23_4 + flow_23_5 + flow_23_6 + flow_23_7 + flow_23_8 + flow_23_9 + flow_23_10 + flow_23_11 + flow_23_12 + flow_23_13 + flow_23_14
 + flow_23_15 + flow_23_16 <= 0
 capacity_24: - 45 build_24 + flow_24_1 + flow_24_2 + flow_24_3 + flow_24_4 + flow_24_5 + flow_24_6 + flow_24_7 + flow_24_8 + flow_24_9 + flow_24_10 + flow_24_11 + flow_24_12 + flow_24_13 + flow_24_14
 + flow_24_15 + flow_24_16 <= 0
 capacity_25: - 70 build_25 + flow_25_1 + flow_25_2 + flow_25_3 + flow_25_4 + flow_25_5 + flow_25_6 + flow_25_7 + flow_25_8 + flow_25_9 + flow_25_10 + flow_25_11 + flow_25_12 + flow_25_13 + flow_25_14
 + flow_25_15 + flow_25_16 <= 0
 capacity_26: - 51 build_26 + flow_26_1 + flow_26_2 + flow_26_3 + flow_26_4 + flow_26_5 + flow_26_6 + flow_26_7 + flow_26_8 + flow_26_9 + flow_26_10 + flow_26_11 + flow_26_12 + flow_26_13 + flow_26_14
 + flow_26_15 + flow_26_16 <= 0
 capacity_27: - 69 build_27 + flow_27_1 + flow_27_2 + flow_27_3 + flow_27_4 + flow_27_5 + flow_27_6 + flow_27_7 + flow_27_8 + flow_27_9 + flow_27_10 + flow_27_11 + flow_27_12 + flow_27_13 + flow_27_14
 + flow_27_15 + flow_27_16 <= 0
 capacity_28: - 39 build_28 + flow_28_1 + flow_28_2 + flow_28_3 + flow_28_4 + flow_28_5 + flow_28_6 + flow_28_7 + flow_28_8 + flow_28_9 + flow_28_10 + flow_28_11 + flow_28_12 + flow_28_13 + flow_28_14
 + flow_28_15 + flow_28_16 <= 0
 capacity_29: - 84 build_29 + flow_29_1 + flow_29_2 + flow_29_3 + flow_29_4 + flow_29_5 + flow_29_6 + flow_29_7 + flow_29_8 + flow_29_9 + flow_29_10 + flow_29_11 + flow_29_12 + flow_29_13 + flow_29_14
 + flow_29_15 + flow_29_16 <= 0
 capacity_30: - 38 build_30 + flow_30_1 + flow_30_2 + flow_30_3 + flow_30_4 + flow_30_5 + flow_30_6 + flow_30_7 + flow_30_8 + flow_30_9 + flow_30_10 + flow_30_11 + flow_30_12 + flow_30_13 + flow_30_14
 + flow_30_15 + flow_30_16 <= 0
 capacity_31: - 34 build_31 + flow_31_1 + flow_31_2 + flow_31_3 + flow_31_4 + flow_31_5 + flow_31_6 + flow_31_7 + flow_31_8 + flow_31_9 + flow_31_10 + flow_31_11 + flow_31_12 + flow_31_13 + flow_31_14
 + flow_31_15 + flow_31_16 <= 0
 capacity_32: - 64 build_32 + flow_32_1 + flow_32_2 + flow_32_3 + flow_32_4 + flow_32_5 + flow_32_6 + flow_32_7 + flow_32_8 + flow_32_9 + flow_32_10 + flow_32_11 + flow_32_12 + flow_32_13 + flow_32_14
 + flow_32_15 + flow_32_16 <= 0
 capacity_33: - 88 build_33 + flow_33_1 + flow_33_2 + flow_33_3 + flow_33_4 + flow_33_5 + flow_33_6 + flow_33_7 + flow_33_8 + flow_33_9 + flow_33_10 + flow_33_11 + flow_33_12 + flow_33_13 + flow_33_14
 + flow_33_15 + flow_33_16 <= 0
 capacity_34: - 31 build_34 + flow_34_1 + flow_34_2 + flow_34_3 + flow_34_4 + flow_34_5 + flow_34_6 + flow_34_7 + flow_34_8 + flow_34_9 + flow_34_10 + flow_34_11 + flow_34_12 + flow_34_13 + flow_34_14
 + flow_34_15 + flow_34_16 <= 0
 capacity_35: - 68 build_35 + flow_35_1 + flow_35_2 + flow_35_3 + flow_35_4 + flow_35_5 + flow_35_6 + flow_35_7 + flow_35_8 + flow_35_9 + flow_35_10 + flow_35_11 + flow_35_12 + flow_35_13 + flow_35_14
 + flow_35_15 + flow_35_16 <= 0
 capacity_36: - 70 build_36 + flow_36_1 + flow_36_2 + flow_36_3 + flow_36_4 + flow_36_5 + flow_36_6 + flow_36_7 + flow_36_8 + flow_36_9 + flow_36_10 + flow_36_11 + flow_36_12 + flow_36_13 + flow_36_14
 + flow_36_15 + flow_36_16 <= 0
 capacity_37: - 38 build_37 + flow_37_1 + flow_37_2 + flow_37_3 + flow_37_4 + flow_37_5 + flow_37_6 + flow_37_7 + flow_37_8 + flow_37_9 + flow_37_10 + flow_37_11 + flow_37_12 + flow_37_13 + flow_37_14
 + flow_37_15 + flow_37_16 <= 0
 capacity_38: - 39 build_38 + flow_38_1 + flow_38_2 + flow_38_3 + flow_38_4 + flow_38_5 + flow_38_6 + flow_38_7 + flow_38_8 + flow_38_9 + flow_38_10 + flow_38_11 + flow_38_12 + flow_38_13 + flow_38_14
 + flow_38_15 + flow_38_16 <= 0
 capacity_39: - 50 build_39 + flow_39_1 + flow_39_2 + flow_39_3 + flow_39_4 + flow_39_5 + flow_39_6 + flow_39_7 + flow_39_8 + flow_39_9 + flow_39_10 + flow_39_11 + flow_39_12 + flow_39_13 + flow_39_14
 + flow_39_15 + flow_39_16 <= 0
 capacity_40: - 69 build_40 + flow_40_1 + flow_40_2 + flow_40_3 + flow_40_4 + flow_40_5 + flow_40_6 + flow_40_7 + flow_40_8 + flow_40_9 + flow_40_10 + flow_40_11 + flow_40_12 + flow_40_13 + flow_40_14
 + flow_40_15 + flow_40_16 <= 0
 capacity_41: - 64 build_41 + flow_41_1 + flow_41_2 + flow_41_3 + flow_41_4 + flow_41_5 + flow_41_6 + flow_41_7 + flow_41_8 + flow_41_9 + flow_41_10 + flow_41_11 + flow_41_12 + flow_41_13 + flow_41_14
 + flow_41_15 + flow_41_16 <= 0
 capacity_42: - 78 build_42 + flow_42_1 + flow_42_2 + flow_42_3 + flow_42_4 + flow_42_5 + flow_42_6 + flow_42_7 + flow_42_8 + flow_42_9 + flow_42_10 + flow_42_11 + flow_42_12 + flow_42_13 + flow_42_14
 + flow_42_15 + flow_42_16 <= 0
 capacity_43: - 66 build_43 + flow_43_1 + flow_43_2 + flow_43_3 + flow_43_4 + flow_43_5 + flow_43_6 + flow_43_7 + flow_43_8 + flow_43_9 + flow_43_10 + flow_43_11 + flow_43_12 + flow_43_13 + flow_43_14
 + flow_43_15 + flow_43_16 <= 0
 capacity_44: - 89 build_44 + flow_44_1 + flow_44_2 + flow_44_3 + flow_44_4 + flow_44_5 + flow_44_6 + flow_44_7 + flow_44_8 + flow_44_9 + flow_44_10 + flow_44_11 + flow_44_12 + flow_44_13 + flow_44_14
 + flow_44_15 + flow_44_16 <= 0
 capacity_45: - 73 build_45 + flow_45_1 + flow_45_2 + flow_45_3 + flow_45_4 + flow_45_5 + flow_45_6 + flow_45_7 + flow_45_8 + flow_45_9 + flow_45_10 + flow_45_11 + flow_45_12 + flow_45_13 + flow_45_14
 + flow_45_15 + flow_45_16 <= 0
 capacity_46: - 45 build_46 + flow_46_1 + flow_46_2 + flow_46_3 + flow_46_4 + flow_46_5 + flow_46_6 + flow_46_7 + flow_46_8 + flow_46_9 + flow_46_10 + flow_46_11 + flow_46_12 + flow_46_13 + flow_46_14
 + flow_46_15 + flow_46_16 <= 0
 capacity_47: - 36 build_47 + flow_47_1 + flow_47_2 + flow_47_3 + flow_47_4 + flow_47_5 + flow_47_6 + flow_47_7 + flow_47_8 + flow_47_9 + flow_47_10 + flow_47_11 + flow_47_12 + flow_47_13 + flow_47_14
 + flow_47_15 + flow_47_16 <= 0
 capacity_48: - 64 build_48 + flow_48_1 + flow_48_2 + flow_48_3 + flow_48_4 + flow_48_5 + flow_48_6 + flow_48_7 + flow_48_8 + flow_48_9 + flow_48_10 + flow_48_11 + flow_48_12 + flow_48_13 + flow_48_14
 + flow_48_15 + flow_48_16 <= 0
 capacity_49: - 47 build_49 + flow_49_1 + flow_49_2 + flow_49_3 + flow_49_4 + flow_49_5 + flow_49_6 + flow_49_7 + flow_49_8 + flow_49_9 + flow_49_10 + flow_49_11 + flow_49_12 + flow_49_13 + flow_49_14
 + flow_49_15 + flow_49_16 <= 0
 capacity_50: - 56 build_50 + flow_50_1 + flow_50_2 + flow_50_3 + flow_50_4 + flow_50_5 + flow_50_6 + flow_50_7 + flow_50_8 + flow_50_9 + flow_50_10 + flow_50_11 + flow_50_12 + flow_50_13 + flow_50_14
 + flow_50_15 + flow_50_16 <= 0
 capacity_51: - 40 build_51 + flow_51_1 + flow_51_2 + flow_51_3 + flow_51_4 + flow_51_5 + flow_51_6 + flow_51_7 + flow_51_8 + flow_51_9 + flow_51_10 + flow_51_11 + flow_51_12 + flow_51_13 + flow_51_14
 + flow_51_15 + flow_51_16 <= 0
 capacity_52: - 41 build_52 + flow_52_1 + flow_52_2 + flow_52_3 + flow_52_4 + flow_52_5 + flow_52_6 + flow_52_7 + flow_52_8 + flow_52_9 + flow_52_10 + flow_52_11 + flow_52_12 + flow_52_13 + flow_52_14
 + flow_52_15 + flow_52_16 <= 0
 capacity_53: - 81 build_53 + flow_53_1 + flow_53_2 + flow_53_3 + flow_53_4 + flow_53_5 + flow_53_6 + flow_53_7 + flow_53_8 + flow_53_9 + flow_53_10 + flow_53_11 + flow_53_12 + flow_53_13 + flow_53_14
 + flow_53_15 + flow_53_16 <= 0
 capacity_54: - 44 build_54 + flow_54_1 + flow_54_2 + flow_54_3 + flow_54_4 + flow_54_5 + flow_54_6 + flow_54_7 + flow_54_8 + flow_54_9 + flow_54_10 + flow_54_11 + flow_54_12 + flow_54_13 + flow_54_14
 + flow_54_15 + flow_54_16 <= 0
 capacity_55: - 39 build_55 + flow_55_1 + flow_55_2 + flow_55_3 + flow_55_4 + flow_55_5 + flow_55_6 + flow_55_7 + flow_55_8 + flow_55_9 + flow_55_10 + flow_55_11 + flow_55_12 + flow_55_13 + flow_55_14
 + flow_55_15 + flow_55_16 <= 0
 capacity_56: - 49 build_56 + flow_56_1 + flow_56_2 + flow_56_3 + flow_56_4 + flow_56_5 + flow_56_6 + flow_56_7 + flow_56_8 + flow_56_9 + flow_56_10 + flow_56_11 + flow_56_12 + flow_56_13 + flow_56_14
 + flow_56_15 + flow_56_16 <= 0
 capacity_57: - 60 build_57 + flow_57_1 + flow_57_2 + flow_57_3 + flow_57_4 + flow_57_5 + flow_57_6 + flow_57_7 + flow_57_8 + flow_57_9 + flow_57_10 + flow_57_11 + flow_57_12 + flow_57_13 + flow_57_14
 + flow_57_15 + flow_57_16 <= 0
 capacity_58: - 73 build_58 + flow_58_1 + flow_58_2 + flow_58_3 + flow_58_4 + flow_58_5 + flow_58_6 + flow_58_7 + flow_58_8 + flow_58_9 + flow_58_10 + flow_58_11 + flow_58_12 + flow_58_13 + flow_58_14
 + flow_58_15 + flow_58_16 <= 0
 capacity_59: - 42 build_59 + flow_59_1 + flow_59_2 + flow_59_3 + flow_59_4 + flow_59_5 + flow_59_6 + flow_59_7 + flow_59_8 + flow_59_9 + flow_59_10 + flow_59_11 + flow_59_12 + flow_59_13 + flow_59_14
 + flow_59_15 + flow_59_16 <= 0
 capacity_60: - 72 build_60 + flow_60_1 + flow_60_2 + flow_60_3 + flow_60_4 + flow_60_5 + flow_60_6 + flow_60_7 + flow_60_8 + flow_60_9 + flow_60_10 + flow_60_11 + flow_60_12 + flow_60_13 + flow_60_14
 + flow_60_15 + flow_60_16 <= 0
 capacity_61: - 85 build_61 + flow_61_1 + flow_61_2 + flow_61_3 + flow_61_4 + flow_61_5 + flow_61_6 + flow_61_7 + flow_61_8 + flow_61_9 + flow_61_10 + flow_61_11 + flow_61_12 + flow_61_13 + flow_61_14
 + flow_61_15 + flow_61_16 <= 0
 capacity_62: - 40 build_62 + flow_62_1 + flow_62_2 + flow_62_3 + flow_62_4 + flow_62_5 + flow_62_6 + flow_62_7 + flow_62_8 + flow_62_9 + flow_62_10 + flow_62_11 + flow_62_12 + flow_62_13 + flow_62_14
 + flow_62_15 + flow_62_16 <= 0
 capacity_63: - 48 build_63 + flow_63_1 + flow_63_2 + flow_63_3 + flow_63_4 + flow_63_5 + flow_63_6 + flow_63_7 + flow_63_8 + flow_63_9 + flow_63_10 + flow_63_11 + flow_63_12 + flow_63_13 + flow_63_14
 + flow_63_15 + flow_63_16 <= 0
 capacity_64: - 40 build_64 + flow_64_1 + flow_64_2 + flow_64_3 + flow_64_4 + flow_64_5 + flow_64_6 + flow_64_7 + flow_64_8 + flow_64_9 + flow_64_10 + flow_64_11 + flow_64_12 + flow_64_13 + flow_64_14
 + flow_64_15 + flow_64_16 <= 0
 capacity_65: - 40 build_65 + flow_65_1 + flow_65_2 + flow_65_3 + flow_65_4 + flow_65_5 + flow_65_6 + flow_65_7 + flow_65_8 + flow_65_9 + flow_65_10 + flow_65_11 + flow_65_12 + flow_65_13 + flow_65_14
 + flow_65_15 + flow_65_16 <= 0
 capacity_66: - 89 build_66 + flow_66_1 + flow_66_2 + flow_66_3 + flow_66_4 + flow_66_5 + flow_66_6 + flow_66_7 + flow_66_8 + flow_66_9 + flow_66_10 + flow_66_11 + flow_66_12 + flow_66_13 + flow_66_14
 + flow_66_15 + flow_66_16 <= 0
 capacity_67: - 51 build_67 + flow_67_1 + flow_67_2 + flow_67_3 + flow_67_4 + flow_67_5 + flow_67_6 + flow_67_7 + flow_67_8 + flow_67_9 + flow_67_10 + flow_67_11 + flow_67_12 + flow_67_13 + flow_67_14
 + flow_67_15 + flow_67_16 <= 0
 capacity_68: - 68 build_68 + flow_68_1 + flow_68_2 + flow_68_3 + flow_68_4 + flow_68_5 + flow_68_6 + flow_68_7 + flow_68_8 + flow_68_9 + flow_68_10 + flow_68_11 + flow_68_12 + flow_68_13 + flow_68_14
 + flow_68_15 + flow_68_16 <= 0
 capacity_69: - 49 build_69 + flow_69_1 + flow_69_2 + flow_69_3 + flow_69_4 + flow_69_5 + flow_69_6 + flow_69_7 + flow_69_8 + flow_69_9 + flow_69_10 + flow_69_11 + flow_69_12 + flow_69_13 + flow_69_14
 + flow_69_15 + flow_69_16 <= 0
 capacity_70: - 73 build_70 + flow_70_1 + flow_70_2 + flow_70_3 + flow_70_4 + flow_70_5 + flow_70_6 + flow_70_7 + flow_70_8 + flow_70_9 + flow_70_10 + flow_70_11 + flow_70_12 + flow_70_13 + flow_70_14
 + flow_70_15 + flow_70_16 <= 0
 capacity_71: - 86 build_71 + flow_71_1 + flow_71_2 + flow_71_3 + flow_71_4 + flow_71_5 + flow_71_6 + flow_71_7 + flow_71_8 + flow_71_9 + flow_71_10 + flow_71_11 + flow_71_12 + flow_71_13 + flow_71_14
 + flow_71_15 + flow_71_16 <= 0
 capacity_72: - 69 build_72 + flow_72_1 + flow_72_2 + flow_72_3 + flow_72_4 + flow_72_5 + flow_72_6 + flow_72_7 + flow_72_8 + flow_72_9 + flow_72_10 + flow_72_11 + flow_72_12 + flow_72_13 + flow_72_14
 + flow_72_15 + flow_72_16 <= 0
 capacity_73: - 86 build_73 + flow_73_1 + flow_73_2 + flow_73_3 + flow_73_4 + flow_73_5 + flow_73_6 + flow_73_7 + flow_73_8 + flow_73_9 + flow_73_10 + flow_73_11 + flow_73_12 + flow_73_13 + flow_73_14
 + flow_73_15 + flow_73_16 <= 0
 capacity_74: - 57 build_74 + flow_74_1 + flow_74_2 + flow_74_3 + flow_74_4 + flow_74_5 + flow_74_6 + flow_74_7 + flow_74_8 + flow_74_9 + flow_74_10 + flow_74_11 + flow_74_12 + flow_74_13 + flow_74_14
 + flow_74_15 + flow_74_16 <= 0
 capacity_75: - 31 build_75 + flow_75_1 + flow_75_2 + flow_75_3 + flow_75_4 + flow_75_5 + flow_75_6 + flow_75_7 + flow_75_8 + flow_75_9 + flow_75_10 + flow_75_11 + flow_75_12 + flow_75_13 + flow_75_14
 + flow_75_15 + flow_75_16 <= 0
 capacity_76: - 36 build_76 + flow_76_1 + flow_76_2 + flow_76_3 + flow_76_4 + flow_76_5 + flow_76_6 + flow_76_7 + flow_76_8 + flow_76_9 + flow_76_10 + flow_76_11 + flow_76_12 + flow_76_13 + flow_76_14
 + flow_76_15 + flow_76_16 <= 0
 capacity_77: - 63 build_77 + flow_77_1 + flow_77_2 + flow_77_3 + flow_77_4 + flow_77_5 + flow_77_6 + flow_77_7 + flow_77_8 + flow_77_9 + flow_77_10 + flow_77_11 + flow_77_12 + flow_77_13 + flow_77_14
 + flow_77_15 + flow_77_16 <= 0
 capacity_78: - 72 build_78 + flow_78_1 + flow_78_2 + flow_78_3 + flow_78_4 + flow_78_5 + flow_78_6 + flow_78_7 + flow_78_8 + flow_78_9 + flow_78_10 + flow_78_11 + flow_78_12 + flow_78_13 + flow_78_14
 + flow_78_15 + flow_78_16 <= 0
 capacity_79: - 34 build_79 + flow_79_1 + flow_79_2 + flow_79_3 + flow_79_4 + flow_79_5 + flow_79_6 + flow_79_7 + flow_79_8 + flow_79_9 + flow_79_10 + flow_79_11 + flow_79_12 + flow_79_13 + flow_79_14
 + flow_79_15 + flow_79_16 <= 0
 capacity_80: - 72 build_80 + flow_80_1 + flow_80_2 + flow_80_3 + flow_80_4 + flow_80_5 + flow_80_6 + flow_80_7 + flow_80_8 + flow_80_9 + flow_80_10 + flow_80_11 + flow_80_12 + flow_80_13 + flow_80_14
 + flow_80_15 + flow_80_16 <= 0
Bounds
 0 <= build_1 <= 1
 0 <= flow_1_1 <= 11
 0 <= flow_1_2 <= 17
 0 <= flow_1_3 <= 18
 0 <= flow_1_4 <= 5
 0 <= flow_1_5 <= 15
 0 <= flow_1_6 <= 7
 0 <= flow_1_7 <= 9
 0 <= flow_1_8 <= 12
 0 <= flow_1_9 <= 20
 0 <= flow_1_10 <= 15
 0 <= flow_1_11 <= 7
 0 <= flow_1_12 <= 6
 0 <= flow_1_13 <= 18
 0 <= flow_1_14 <= 15
 0 <= flow_1_15 <= 24
 0 <= flow_1_16 <= 12
 0 <= build_2 <= 1
 0 <= flow_2_1 <= 11
 0 <= flow_2_2 <= 17
 0 <= flow_2_3 <= 18
 0 <= flow_2_4 <= 5
 0 <= flow_2_5 <= 15
 0 <= flow_2_6 <= 7
 0 <= flow_2_7 <= 9
 0 <= flow_2_8 <= 12
 0 <= flow_2_9 <= 20
 0 <= flow_2_10 <= 15
 0 <= flow_2_11 <= 7
 0 <= flow_2_12 <= 6
 0 <= flow_2_13 <= 18
 0 <= flow_2_14 <= 15
 0 <= flow_2_15 <= 24
 0 <= flow_2_16 <= 12
 0 <= build_3 <= 1
 0 <= flow_3_1 <= 11
 0 <= flow_3_2 <= 17
 0 <= flow_3_3 <= 18
 0 <= flow_3_4 <= 5
 0 <= flow_3_5 <= 15
 0 <= flow_3_6 <= 7
 0 <= flow_3_7 <= 9
 0 <= flow_3_8 <= 12
 0 <= flow_3_9 <= 20
 0 <= flow_3_10 <= 15
 0 <= flow_3_11 <= 7
 0 <= flow_3_12 <= 6
 0 <= flow_3_13 <= 18
 0 <= flow_3_14 <= 15
 0 <= flow_3_15 <= 24
 0 <= flow_3_16 <= 12
 0 <= build_4 <= 1
 0 <= flow_4_1 <= 11
 0 <= flow_4_2 <= 17
 0 <= flow_4_3 <= 18
 0 <= flow_4_4 <= 5
 0 <= flow_4_5 <= 15
 0 <= flow_4_6 <= 7
 0 <= flow_4_7 <= 9
 0 <= flow_4_8 <= 12
 0 <= flow_4_9 <= 20
 0 <= flow_4_10 <= 15
 0 <= flow_4_11 <= 7
 0 <= flow_4_12 <= 6
 0 <= flow_4_13 <= 18
 0 <= flow_4_14 <= 15
 0 <= flow_4_15 <= 24
 0 <= flow_4_16 <= 12
 0 <= build_5 <= 1
 0 <= flow_5_1 <= 11
 0 <= flow_5_2 <= 17
 0 <= flow_5_3 <= 18
 0 <= flow_5_4 <= 5
 0 <= flow_5_5 <= 15
 0 <= flow_5_6 <= 7
 0 <= flow_5_7 <= 9
 0 <= flow_5_8 <= 12
 0 <= flow_5_9 <= 20
 0 <= flow_5_10 <= 15
 0 <= flow_5_11 <= 7
 0 <= flow_5_12 <= 6
 0 <= flow_5_13 <= 18
 0 <= flow_5_14 <= 15
 0 <= flow_5_15 <= 24
 0 <= flow_5_16 <= 12
 0 <= build_6 <= 1
 0 <= flow_6_1 <= 11
 0 <= flow_6_2 <= 17
 0 <= flow_6_3 <= 18
 0 <= flow_6_4 <= 5
 0 <= flow_6_5 <= 15
 0 <= flow_6_6 <= 7
 0 <= flow_6_7 <= 9
 0 <= flow_6_8 <= 12
 0 <= flow_6_9 <= 20
 0 <= flow_6_10 <= 15
 0 <= flow_6_11 <= 7
 0 <= flow_6_12 <= 6
 0 <= flow_6_13 <= 18
 0 <= flow_6_14 <= 15
 0 <= flow_6_15 <= 24
 0 <= flow_6_16 <= 12
 0 <= build_7 <= 1
 0 <= flow_7_1 <= 11
 0 <= flow_7_2 <= 17
 0 <= flow_7_3 <= 18
 0 <= flow_7_4 <= 5
 0 <= flow_7_5 <= 15
 0 <= flow_7_6 <= 7
 0 <= flow_7_7 <= 9
 0 <= flow_7_8 <= 12
 0 <= flow_7_9 <= 20
 0 <= flow_7_10 <= 15
 0 <= flow_7_11 <= 7
 0 <= flow_7_12 <= 6
 0 <= flow_7_13 <= 18
 0 <= flow_7_14 <= 15
 0 <= flow_7_15 <= 24
 0 <= flow_7_16 <= 12
 0 <= build_8 <= 1
 0 <= flow_8_1 <= 11
 0 <= flow_8_2 <= 17
 0 <= flow_8_3 <= 18
 0 <= flow_8_4 <= 5
 0 <= flow_8_5 <= 15
 0 <= flow_8_6 <= 7
 0 <= flow_8_7 <= 9
 0 <= flow_8_8 <= 12
 0 <= flow_8_9 <= 20
 0 <= flow_8_10 <= 15
 0 <= flow_8_11 <= 7
 0 <= flow_8_12 <= 6
 0 <= flow_8_13 <= 18
 0 <= flow_8_14 <= 15
 0 <= flow_8_15 <= 24
 0 <= flow_8_16 <= 12
 0 <= build_9 <= 1
 0 <= flow_9_1 <= 11
 0 <= flow_9_2 <= 17
 0 <= flow_9_3 <= 18
 0 <= flow_9_4 <= 5
 0 <= flow_9_5 <= 15
 0 <= flow_9_6 <= 7
 0 <= flow_9_7 <= 9
 0 <= flow_9_8 <= 12
 0 <= flow_9_9 <= 20
 0 <= flow_9_10 <= 15
 0 <= flow_9_11 <= 7
 0 <= flow_9_12 <= 6
 0 <= flow_9_13 <= 18
 0 <= flow_9_14 <= 15
 0 <= flow_9_15 <= 24
 0 <= flow_9_16 <= 12
 0 <= build_10 <= 1
 0 <= flow_10_1 <= 11
 0 <= flow_10_2 <= 17
 0 <= flow_10_3 <= 18
 0 <= flow_10_4 <= 5
 0 <= flow_10_5 <= 15
 0 <= flow_10_6 <= 7
 0 <= flow_10_7 <= 9
 0 <= flow_10_8 <= 12
 0 <= flow_10_9 <= 20
 0 <= flow_10_10 <= 15
 0 <= flow_10_11 <= 7
 0 <= flow_10_12 <= 6
 0 <= flow_10_13 <= 18
 0 <= flow_10_14 <= 15
 0 <= flow_10_15 <= 24
 0 <= flow_10_16 <= 12
 0 <= build_11 <= 1
 0 <= flow_11_1 <= 11
 0 <= flow_11_2 <= 17
 0 <= flow_11_3 <= 18
 0 <= flow_11_4 <= 5
 0 <= flow_11_5 <= 15
 0 <= flow_11_6 <= 7
 0 <= flow_11_7 <= 9
 0 <= flow_11_8 <= 12
 0 <= flow_11_9 <= 20
 0 <= flow_11_10 <= 15
 0 <= flow_11_11 <= 7
 0 <= flow_11_12 <= 6
 0 <= flow_11_13 <= 18
 0 <= flow_11_14 <= 15
 0 <= flow_11_15 <= 24
 0 <= flow_11_16 <= 12
 0 <= build_12 <= 1
 0 <= flow_12_1 <= 11
 0 <= flow_12_2 <= 17
 0 <= flow_12_3 <= 18
 0 <= flow_12_4 <= 5
 0 <= flow_12_5 <= 15
 0 <= flow_12_6 <= 7
 0 <= flow_12_7 <= 9
 0 <= flow_12_8 <= 12
 0 <= flow_12_9 <= 20
 0 <= flow_12_10 <= 15
 0 <= flow_12_11 <= 7
 0 <= flow_12_12 <= 6
 0 <= flow_12_13 <= 18
 0 <= flow_12_14 <= 15
 0 <= flow_12_15 <= 24
 0 <= flow_12_16 <= 12
 0 <= build_13 <= 1
 0 <= flow_13_1 <= 11
 0 <= flow_13_2 <= 17
 0 <= flow_13_3 <= 18
 0 <= flow_13_4 <= 5
 0 <= flow_13_5 <= 15
 0 <= flow_13_6 <= 7
 0 <= flow_13_7 <= 9
 0 <= flow_13_8 <= 12
 0 <= flow_13_9 <= 20
 0 <= flow_13_10 <= 15
 0 <= flow_13_11 <= 7
 0 <= flow_13_12 <= 6
 0 <= flow_13_13 <= 18
 0 <= flow_13_14 <= 15
 0 <= flow_13_15 <= 24
 0 <= flow_13_16 <= 12
 0 <= build_14 <= 1
 0 <= flow_14_1 <= 11
 0 <= flow_14_2 <= 17
 0 <= flow_14_3 <= 18
 0 <= flow_14_4 <= 5
 0 <= flow_14_5 <= 15
 0 <= flow_14_6 <= 7
 0 <= flow_14_7 <= 9
 0 <= flow_14_8 <= 12
 0 <= flow_14_9 <= 20
 0 <= flow_14_10 <= 15
 0 <= flow_14_11 <= 7
 0 <= flow_14_12 <= 6
 0 <= flow_14_13 <= 18
 0 <= flow_14_14 <= 15
 0 <= flow_14_15 <= 24
 0 <= flow_14_16 <= 12
 0 <= build_15 <= 1
 0 <= flow_15_1 <= 11
 0 <= flow_15_2 <= 17
 0 <= flow_15_3 <= 18
 0 <= flow_15_4 <= 5
 0 <= flow_15_5 <= 15
 0 <= flow_15_6 <= 7
 0 <= flow_15_7 <= 9
 0 <= flow_15_8 <= 12
 0 <= flow_15_9 <= 20
 0 <= flow_15_10 <= 15
 0 <= flow_15_11 <= 7
 0 <= flow_15_12 <= 6
 0 <= flow_15_13 <= 18
 0 <= flow_15_14 <= 15
 0 <= flow_15_15 <= 24
 0 <= flow_15_16 <= 12
 0 <= build_16 <= 1
 0 <= flow_16_1 <= 11
 0 <= flow_16_2 <= 17
 0 <= flow_16_3 <= 18
 0 <= flow_16_4 <= 5
 0 <= flow_16_5 <= 15
 0 <= flow_16_6 <= 7
 0 <= flow_16_7 <= 9
 0 <= flow_16_8 <= 12
 0 <= flow_16_9 <= 20
 0 <= flow_16_10 <= 15
 0 <= flow_16_11 <= 7
 0 <= flow_16_12 <= 6
 0 <= flow_16_13 <= 18
 0 <= flow_16_14 <= 15
 0 <= flow_16_15 <= 24
 0 <= flow_16_16 <= 12
 0 <= build_17 <= 1
 0 <= flow_17_1 <= 11
 0 <= flow_17_2 <= 17
 0 <= flow_17_3 <= 18
 0 <= flow_17_4 <= 5
 0 <= flow_17_5 <= 15
 0 <= flow_17_6 <= 7
 0 <= flow_17_7 <= 9
 0 <= flow_17_8 <= 12
 0 <= flow_17_9 <= 20
 0 <= flow_17_10 <= 15
 0 <= flow_17_11 <= 7
 0 <= flow_17_12 <= 6
 0 <= flow_17_13 <= 18
 0 <= flow_17_14 <= 15
 0 <= flow_17_15 <= 24
 0 <= flow_17_16 <= 12
 0 <= build_18 <= 1
 0 <= flow_18_1 <= 11
 0 <= flow_18_2 <= 17
 0 <= flow_18_3 <= 18
 0 <= flow_18_4 <= 5
 0 <= flow_18_5 <= 15
 0 <= flow_18_6 <= 7
 0 <= flow_18_7 <= 9
 0 <= flow_18_8 <= 12
 0 <= flow_18_9 <= 20
 0 <= flow_18_10 <= 15
 0 <= flow_18_11 <= 7
 0 <= flow_18_12 <= 6
 0 <= flow_18_13 <= 18
 0 <= flow_18_14 <= 15
 0 <= flow_18_15 <= 24
 0 <= flow_18_16 <= 12
 0 <= build_19 <= 1
 0 <= flow_19_1 <= 11
 0 <= flow_19_2 <= 17
 0 <= flow_19_3 <= 18
 0 <= flow_19_4 <= 5
 0 <= flow_19_5 <= 15
 0 <= flow_19_6 <= 7
 0 <= flow_19_7 <= 9
 0 <= flow_19_8 <= 12
 0 <= flow_19_9 <= 20
 0 <= flow_19_10 <= 15
 0 <= flow_19_11 <= 7
 0 <= flow_19_12 <= 6
 0 <= flow_19_13 <= 18
 0 <= flow_19_14 <= 15
 0 <= flow_19_15 <= 24
 0 <= flow_19_16 <= 12
 0 <= build_20 <= 1
 0 <= flow_20_1 <= 11
 0 <= flow_20_2 <= 17
 0 <= flow_20_3 <= 18
 0 <= flow_20_4 <= 5
 0 <= flow_20_5 <= 15
 0 <= flow_20_6 <= 7
 0 <= flow_20_7 <= 9
 0 <= flow_20_8 <= 12
 0 <= flow_20_9 <= 20
 0 <= flow_20_10 <= 15
 0 <= flow_20_11 <= 7
 0 <= flow_20_12 <= 6
 0 <= flow_20_13 <= 18
 0 <= flow_20_14 <= 15
 0 <= flow_20_15 <= 24
 0 <= flow_20_16 <= 12
 0 <= build_21 <= 1
 0 <= flow_21_1 <= 11
 0 <= flow_21_2 <= 17
 0 <= flow_21_3 <= 18
 0 <= flow_21_4 <= 5
 0 <= flow_21_5 <= 15
 0 <= flow_21_6 <= 7
 0 <= flow_21_7 <= 9
 0 <= flow_21_8 <= 12
 0 <= flow_21_9 <= 20
 0 <= flow_21_10 <= 15
 0 <= flow_21_11 <= 7
 0 <= flow_21_12 <= 6
 0 <= flow_21_13 <= 18
 0 <= flow_21_14 <= 15
 0 <= flow_21_15 <= 24
 0 <= flow_21_16 <= 12
 0 <= build_22 <= 1
 0 <= flow_22_1 <= 11
 0 <= flow_22_2 <= 17
 0 <= flow_22_3 <= 18
 0 <= flow_22_4 <= 5
 0 <= flow_22_5 <= 15
 0 <= flow_22_6 <= 7
 0 <= flow_22_7 <= 9
 0 <= flow_22_8 <= 12
 0 <= flow_22_9 <= 20
 0 <= flow_22_10 <= 15
 0 <= flow_22_11 <= 7
 0 <= flow_22_12 <= 6
 0 <= flow_22_13 <= 18
 0 <= flow_22_14 <= 15
 0 <= flow_22_15 <= 24
 0 <= flow_22_16 <= 12
 0 <= build_23 <= 1
 0 <= flow_23_1 <= 11
 0 <= flow_23_2 <= 17
 0 <= flow_23_3 <= 18
 0 <= flow_23_4 <= 5
 0 <= flow_23_5 <= 15
 0 <= flow_23_6 <= 7
 0 <= flow_23_7 <= 9
 0 <= flow_23_8 <= 12
 0 <= flow_23_9 <= 20
 0 <= flow_23_10 <= 15
 0 <= flow_23_11 <= 7
 0 <= flow_23_12 <= 6
 0 <= flow_23_13 <= 18
 0 <= flow_23_14 <= 15
 0 <= flow_23_15 <= 24
 0 <= flow_23_16 <= 12
 0 <= build_24 <= 1
 0 <= flow_24_1 <= 11
 0 <= flow_24_2 <= 17
 0 <= flow_24_3 <= 18
 0 <= flow_24_4 <= 5
 0 <= flow_24_5 <= 15
 0 <= flow_24_6 <= 7
 0 <= flow_24_7 <= 9
 0 <= flow_24_8 <= 12
 0 <= flow_24_9 <= 20
 0 <= flow_24_10 <= 15
 0 <= flow_24_11 <= 7
 0 <= flow_24_12 <= 6
 0 <= flow_24_13 <= 18
 0 <= flow_24_14 <= 15
 0 <= flow_24_15 <= 24
 0 <= flow_24_16 <= 12
 0 <= build_25 <= 1
 0 <= flow_25_1 <= 11
 0 <= flow_25_2 <= 17
 0 <= flow_25_3 <= 18
 0 <= flow_25_4 <= 5
 0 <= flow_25_5 <= 15
 0 <= flow_25_6 <= 7
 0 <= flow_25_7 <= 9
 0 <= flow_25_8 <= 12
 0 <= flow_25_9 <= 20
 0 <= flow_25_10 <= 15
 0 <= flow_25_11 <= 7
 0 <= flow_25_12 <= 6
 0 <= flow_25_13 <= 18
 0 <= flow_25_14 <= 15
 0 <= flow_25_15 <= 24
 0 <= flow_25_16 <= 12
 0 <= build_26 <= 1
 0 <= flow_26_1 <= 11
 0 <= flow_26_2 <= 17
 0 <= flow_26_3 <= 18
 0 <= flow_26_4 <= 5
 0 <= flow_26_5 <= 15
 0 <= flow_26_6 <= 7
 0 <= flow_26_7 <= 9
 0 <= flow_26_8 <= 12
 0 <= flow_26_9 <= 20
 0 <= flow_26_10 <= 15
 0 <= flow_26_11 <= 7
 0 <= flow_26_12 <= 6
 0 <= flow_26_13 <= 18
 0 <= flow_26_14 <= 15
 0 <= flow_26_15 <= 24
 0 <= flow_26_16 <= 12
 0 <= build_27 <= 1
 0 <= flow_27_1 <= 11
 0 <= flow_27_2 <= 17
 0 <= flow_27_3 <= 18
 0 <= flow_27_4 <= 5
 0 <= flow_27_5 <= 15
 0 <= flow_27_6 <= 7
 0 <= flow_27_7 <= 9
 0 <= flow_27_8 <= 12
 0 <= flow_27_9 <= 20
 0 <= flow_27_10 <= 15
 0 <= flow_27_11 <= 7
 0 <= flow_27_12 <= 6
 0 <= flow_27_13 <= 18
 0 <= flow_27_14 <= 15
 0 <= flow_27_15 <= 24
 0 <= flow_27_16 <= 12
 0 <= build_28 <= 1
 0 <= flow_28_1 <= 11
 0 <= flow_28_2 <= 17
 0 <= flow_28_3 <= 18
 0 <= flow_28_4 <= 5
 0 <= flow_28_5 <= 15
 0 <= flow_28_6 <= 7
 0 <= flow_28_7 <= 9
 0 <= flow_28_8 <= 12
 0 <= flow_28_9 <= 20
 0 <= flow_28_10 <= 15
 0 <= flow_28_11 <= 7
 0 <= flow_28_12 <= 6
 0 <= flow_28_13 <= 18
 0 <= flow_28_14 <= 15
 0 <= flow_28_15 <= 24
 0 <= flow_28_16 <= 12
 0 <= build_29 <= 1
 0 <= flow_29_1 <= 11
 0 <= flow_29_2 <= 17
 0 <= flow_29_3 <= 18
 0 <= flow_29_4 <= 5
 0 <= flow_29_5 <= 15
 0 <= flow_29_6 <= 7
 0 <= flow_29_7 <= 9
 0 <= flow_29_8 <= 12
 0 <= flow_29_9 <= 20
 0 <= flow_29_10 <= 15
 0 <= flow_29_11 <= 7
 0 <= flow_29_12 <= 6
 0 <= flow_29_13 <= 18
 0 <= flow_29_14 <= 15
 0 <= flow_29_15 <= 24
 0 <= flow_29_16 <= 12
 0 <= build_30 <= 1
 0 <= flow_30_1 <= 11
 0 <= flow_30_2 <= 17
 0 <= flow_30_3 <= 18
 0 <= flow_30_4 <= 5
 0 <= flow_30_5 <= 15
 0 <= flow_30_6 <= 7
 0 <= flow_30_7 <= 9
 0 <= flow_30_8 <= 12
 0 <= flow_30_9 <= 20
 0 <= flow_30_10 <= 15
 0 <= flow_30_11 <= 7
 0 <= flow_30_12 <= 6
 0 <= flow_30_13 <= 18
 0 <= flow_30_14 <= 15
 0 <= flow_30_15 <= 24
 0 <= flow_30_16 <= 12
 0 <= build_31 <= 1
 0 <= flow_31_1 <= 11
 0 <= flow_31_2 <= 17
 0 <= flow_31_3 <= 18
 0 <= flow_31_4 <= 5
 0 <= flow_31_5 <= 15
 0 <= flow_31_6 <= 7
 0 <= flow_31_7 <= 9
 0 <= flow_31_8 <= 12
 0 <= flow_31_9 <= 20
 0 <= flow_31_10 <= 15
 0 <= flow_31_11 <= 7
 0 <= flow_31_12 <= 6
 0 <= flow_31_13 <= 18
 0 <= flow_31_14 <= 15
 0 <= flow_31_15 <= 24
 0 <= flow_31_16 <= 12
 0 <= build_32 <= 1
 0 <= flow_32_1 <= 11
 0 <= flow_32_2 <= 17
 0 <= flow_32_3 <= 18
 0 <= flow_32_4 <= 5
 0 <= flow_32_5 <= 15
 0 <= flow_32_6 <= 7
 0 <= flow_32_7 <= 9
 0 <= flow_32_8 <= 12
 0 <= flow_32_9 <= 20
 0 <= flow_32_10 <= 15
 0 <= flow_32_11 <= 7
 0 <= flow_32_12 <= 6
 0 <= flow_32_13 <= 18
 0 <= flow_32_14 <= 15
 0 <= flow_32_15 <= 24
 0 <= flow_32_16 <= 12
 0 <= build_33 <= 1
 0 <= flow_33_1 <= 11
 0 <= flow_33_2 <= 17
 0 <= flow_33_3 <= 18
 0 <= flow_33_4 <= 5
 0 <= flow_33_5 <= 15
 0 <= flow_33_6 <= 7
 0 <= flow_33_7 <= 9
 0 <= flow_33_8 <= 12
 0 <= flow_33_9 <= 20
 0 <= flow_33_10 <= 15
 0 <= flow_33_11 <= 7
 0 <= flow_33_12 <= 6
 0 <= flow_33_13 <= 18
 0 <= flow_33_14 <= 15
 0 <= flow_33_15 <= 24
 0 <= flow_33_16 <= 12
 0 <= build_34 <= 1
 0 <= flow_34_1 <= 11
 0 <= flow_34_2 <= 17
 0 <= flow_34_3 <= 18
 0 <= flow_34_4 <= 5
 0 <= flow_34_5 <= 15
 0 <= flow_34_6 <= 7
 0 <= flow_34_7 <= 9
 0 <= flow_34_8 <= 12
 0 <= flow_34_9 <= 20
 0 <= flow_34_10 <= 15
 0 <= flow_34_11 <= 7
 0 <= flow_34_12 <= 6
 0 <= flow_34_13 <= 18
 0 <= flow_34_14 <= 15
 0 <= flow_34_15 <= 24
 0 <= flow_34_16 <= 12
 0 <= build_35 <= 1
 0 <= flow_35_1 <= 11
 0 <= flow_35_2 <= 17
 0 <= flow_35_3 <= 18
 0 <= flow_35_4 <= 5
 0 <= flow_35_5 <= 15
 0 <= flow_35_6 <= 7
 0 <= flow_35_7 <= 9
 0 <= flow_35_8 <= 12
 0 <= flow_35_9 <= 20
 0 <= flow_35_10 <= 15
 0 <= flow_35_11 <= 7
 0 <= flow_35_12 <= 6
 0 <= flow_35_13 <= 18
 0 <= flow_35_14 <= 15
 0 <= flow_35_15 <= 24
 0 <= flow_35_16 <= 12
 0 <= build_36 <= 1
 0 <= flow_36_1 <= 11
 0 <= flow_36_2 <= 17
 0 <= flow_36_3 <= 18
 0 <= flow_36_4 <= 5
 0 <= flow_36_5 <= 15
 0 <= flow_36_6 <= 7
 0 <= flow_36_7 <= 9
 0 <= flow_36_8 <= 12
 0 <= flow_36_9 <= 20
 0 <= flow_36_10 <= 15
 0 <= flow_36_11 <= 7
 0 <= flow_36_12 <= 6
 0 <= flow_36_13 <= 18
 0 <= flow_36_14 <= 15
 0 <= flow_36_15 <= 24
 0 <= flow_36_16 <= 12
 0 <= build_37 <= 1
 0 <= flow_37_1 <= 11
 0 <= flow_37_2 <= 17
 0 <= flow_37_3 <= 18
 0 <= flow_37_4 <= 5
 0 <= flow_37_5 <= 15
 0 <= flow_37_6 <= 7
 0 <= flow_37_7 <= 9
 0 <= flow_37_8 <= 12
 0 <= flow_37_9 <= 20
 0 <= flow_37_10 <= 15
 0 <= flow_37_11 <= 7
 0 <= flow_37_12 <= 6
 0 <= flow_37_13 <= 18
 0 <= flow_37_14 <= 15
 0 <= flow_37_15 <= 24
 0 <= flow_37_16 <= 12
 0 <= build_38 <= 1
 0 <= flow_38_1 <= 11
 0 <= flow_38_2 <= 17
 0 <= flow_38_3 <= 18
 0 <= flow_38_4 <= 5
 0 <= flow_38_5 <= 15
 0 <= flow_38_6 <= 7
 0 <= flow_38_7 <= 9
 0 <= flow_38_8 <= 12
 0 <= flow_38_9 <= 20
 0 <= flow_38_10 <= 15
 0 <= flow_38_11 <= 7
 0 <= flow_38_12 <= 6
 0 <= flow_38_13 <= 18
 0 <= flow_38_14 <= 15
 0 <= flow_38_15 <= 24
 0 <= flow_38_16 <= 12
 0 <= build_39 <= 1
 0 <= flow_39_1 <= 11
 0 <= flow_39_2 <= 17
 0 <= flow_39_3 <= 18
 0 <= flow_39_4 <= 5
 0 <= flow_39_5 <= 15
 0 <= flow_39_6 <= 7
 0 <= flow_39_7 <= 9
 0 <= flow_39_8 <= 12
 0 <= flow_39_9 <= 20
 0 <= flow_39_10 <= 15
 0 <= flow_39_11 <= 7
 0 <= flow_39_12 <= 6
 0 <= flow_39_13 <= 18
 0 <= flow_39_14 <= 15
 0 <= flow_39_15 <= 24
 0 <= flow_39_16 <= 12
 0 <= build_40 <= 1
 0 <= flow_40_1 <= 11
 0 <= flow_40_2 <= 17
 0 <= flow_40_3 <= 18
 0 <= flow_40_4 <= 5
 0 <= flow_40_5 <= 15
 0 <= flow_40_6 <= 7
 0 <= flow_40_7 <= 9
 0 <= flow_40_8 <= 12
 0 <= flow_40_9 <= 20
 0 <= flow_40_10 <= 15
 0 <= flow_40_11 <= 7
 0 <= flow_40_12 <= 6
 0 <= flow_40_13 <= 18
 0 <= flow_40_14 <= 15
 0 <= flow_40_15 <= 24
 0 <= flow_40_16 <= 12
 0 <= build_41 <= 1
 0 <= flow_41_1 <= 11
 0 <= flow_41_2 <= 17
 0 <= flow_41_3 <= 18
 0 <= flow_41_4 <= 5
 0 <= flow_41_5 <= 15
 0 <= flow_41_6 <= 7
 0 <= flow_41_7 <= 9
 0 <= flow_41_8 <= 12
 0 <= flow_41_9 <= 20
 0 <= flow_41_10 <= 15
 0 <= flow_41_11 <= 7
 0 <= flow_41_12 <= 6
 0 <= flow_41_13 <= 18
 0 <= flow_41_14 <= 15
 0 <= flow_41_15 <= 24
 0 <= flow_41_16 <= 12
 0 <= build_42 <= 1
 0 <= flow_42_1 <= 11
 0 <= flow_42_2 <= 17
 0 <= flow_42_3 <= 18
 0 <= flow_42_4 <= 5
 0 <= flow_42_5 <= 15
 0 <= flow_42_6 <= 7
 0 <= flow_42_7 <= 9
 0 <= flow_42_8 <= 12
 0 <= flow_42_9 <= 20
 0 <= flow_42_10 <= 15
 0 <= flow_42_11 <= 7
 0 <= flow_42_12 <= 6
 0 <= flow_42_13 <= 18
 0 <= flow_42_14 <= 15
 0 <= flow_42_15 <= 24
 0 <= flow_42_16 <= 12
 0 <= build_43 <= 1
 0 <= flow_43_1 <= 11
 0 <= flow_43_2 <= 17
 0 <= flow_43_3 <= 18
 0 <= flow_43_4 <= 5
 0 <= flow_43_5 <= 15
 0 <= flow_43_6 <= 7
 0 <= flow_43_7 <= 9
 0 <= flow_43_8 <= 12
 0 <= flow_43_9 <= 20
 0 <= flow_43_10 <= 15
 0 <= flow_43_11 <= 7
 0 <= flow_43_12 <= 6
 0 <= flow_43_13 <= 18
 0 <= flow_43_14 <= 15
 0 <= flow_43_15 <= 24
 0 <= flow_43_16 <= 12
 0 <= build_44 <= 1
 0 <= flow_44_1 <= 11
 0 <= flow_44_2 <= 17
 0 <= flow_44_3 <= 18
 0 <= flow_44_4 <= 5
 0 <= flow_44_5 <= 15
 0 <= flow_44_6 <= 7
 0 <= flow_44_7 <= 9
 0 <= flow_44_8 <= 12
 0 <= flow_44_9 <= 20
 0 <= flow_44_10 <= 15
 0 <= flow_44_11 <= 7
 0 <= flow_44_12 <= 6
 0 <= flow_44_13 <= 18
 0 <= flow_44_14 <= 15
 0 <= flow_44_15 <= 24
 0 <= flow_44_16 <= 12
 0 <= build_45 <= 1
 0 <= flow_45_1 <= 11
 0 <= flow_45_2 <= 17
 0 <= flow_45_3 <= 18
 0 <= flow_45_4 <= 5
 0 <= flow_45_5 <= 15
 0 <= flow_45_6 <= 7
 0 <= flow_45_7 <= 9
 0 <= flow_45_8 <= 12
 0 <= flow_45_9 <= 20
 0 <= flow_45_10 <= 15
 0 <= flow_45_11 <= 7
 0 <= flow_45_12 <= 6
 0 <= flow_45_13 <= 18
 0 <= flow_45_14 <= 15
 0 <= flow_45_15 <= 24
 0 <= flow_45_16 <= 12
 0 <= build_46 <= 1
 0 <= flow_46_1 <= 11
 0 <= flow_46_2 <= 17
 0 <= flow_46_3 <= 18
 0 <= flow_46_4 <= 5
 0 <= flow_46_5 <= 15
 0 <= flow_46_6 <= 7
 0 <= flow_46_7 <= 9
 0 <= flow_46_8 <= 12
 0 <= flow_46_9 <= 20
 0 <= flow_46_10 <= 15
 0 <= flow_46_11 <= 7
 0 <= flow_46_12 <= 6
 0 <= flow_46_13 <= 18
 0 <= flow_46_14 <= 15
 0 <= flow_46_15 <= 24
 0 <= flow_46_16 <= 12
 0 <= build_47 <= 1
 0 <= flow_47_1 <= 11
 0 <= flow_47_2 <= 17
 0 <= flow_47_3 <= 18
 0 <= flow_47_4 <= 5
 0 <= flow_47_5 <= 15
 0 <= flow_47_6 <= 7
 0 <= flow_47_7 <= 9
 0 <= flow_47_8 <= 12
 0 <= flow_47_9 <= 20
 0 <= flow_47_10 <= 15
 0 <= flow_47_11 <= 7
 0 <= flow_47_12 <= 6
 0 <= flow_47_13 <= 18
 0 <= flow_47_14 <= 15
 0 <= flow_47_15 <= 24
 0 <= flow_47_16 <= 12
 0 <= build_48 <= 1
 0 <= flow_48_1 <= 11
 0 <= flow_48_2 <= 17
 0 <= flow_48_3 <= 18
 0 <= flow_48_4 <= 5
 0 <= flow_48_5 <= 15
 0 <= flow_48_6 <= 7
 0 <= flow_48_7 <= 9
 0 <= flow_48_8 <= 12
 0 <= flow_48_9 <= 20
 0 <= flow_48_10 <= 15
 0 <= flow_48_11 <= 7
 0 <= flow_48_12 <= 6
 0 <= flow_48_13 <= 18
 0 <= flow_48_14 <= 15
 0 <= flow_48_15 <= 24
 0 <= flow_48_16 <= 12
 0 <= build_49 <= 1
 0 <= flow_49_1 <= 11
 0 <= flow_49_2 <= 17
 0 <= flow_49_3 <= 18
 0 <= flow_49_4 <= 5
 0 <= flow_49_5 <= 15
 0 <= flow_49_6 <= 7
 0 <= flow_49_7 <= 9
 0 <= flow_49_8 <= 12
 0 <= flow_49_9 <= 20
 0 <= flow_49_10 <= 15
 0 <= flow_49_11 <= 7
 0 <= flow_49_12 <= 6
 0 <= flow_49_13 <= 18
 0 <= flow_49_14 <= 15
 0 <= flow_49_15 <= 24
 0 <= flow_49_16 <= 12
 0 <= build_50 <= 1
 0 <= flow_50_1 <= 11
 0 <= flow_50_2 <= 17
 0 <= flow_50_3 <= 18
 0 <= flow_50_4 <= 5
 0 <= flow_50_5 <= 15
 0 <= flow_50_6 <= 7
 0 <= flow_50_7 <= 9
 0 <= flow_50_8 <= 12
 0 <= flow_50_9 <= 20
 0 <= flow_50_10 <= 15
 0 <= flow_50_11 <= 7
 0 <= flow_50_12 <= 6
 0 <= flow_50_13 <= 18
 0 <= flow_50_14 <= 15
 0 <= flow_50_15 <= 24
 0 <= flow_50_16 <= 12
 0 <= build_51 <= 1
 0 <= flow_51_1 <= 11
 0 <= flow_51_2 <= 17
 0 <= flow_51_3 <= 18
 0 <= flow_51_4 <= 5
 0 <= flow_51_5 <= 15
 0 <= flow_51_6 <= 7
 0 <= flow_51_7 <= 9
 0 <= flow_51_8 <= 12
 0 <= flow_51_9 <= 20
 0 <= flow_51_10 <= 15
 0 <= flow_51_11 <= 7
 0 <= flow_51_12 <= 6
 0 <= flow_51_13 <= 18
 0 <= flow_51_14 <= 15
 0 <= flow_51_15 <= 24
 0 <= flow_51_16 <= 12
 0 <= build_52 <= 1
 0 <= flow_52_1 <= 11
 0 <= flow_52_2 <= 17
 0 <= flow_52_3 <= 18
 0 <= flow_52_4 <= 5
 0 <= flow_52_5 <= 15
 0 <= flow_52_6 <= 7
 0 <= flow_52_7 <= 9
 0 <= flow_52_8 <= 12
 0 <= flow_52_9 <= 20
 0 <= flow_52_10 <= 15
 0 <= flow_52_11 <= 7
 0 <= flow_52_12 <= 6
 0 <= flow_52_13 <= 18
 0 <= flow_52_14 <= 15
 0 <= flow_52_15 <= 24
 0 <= flow_52_16 <= 12
 0 <= build_53 <= 1
 0 <= flow_53_1 <= 11
 0 <= flow_53_2 <= 17
 0 <= flow_53_3 <= 18
 0 <= flow_53_4 <= 5
 0 <= flow_53_5 <= 15
 0 <= flow_53_6 <= 7
 0 <= flow_53_7 <= 9
 0 <= flow_53_8 <= 12
 0 <= flow_53_9 <= 20
 0 <= flow_53_10 <= 15
 0 <= flow_53_11 <= 7
 0 <= flow_53_12 <= 6
 0 <= flow_53_13 <= 18
 0 <= flow_53_14 <= 15
 0 <= flow_53_15 <= 24
 0 <= flow_53_16 <= 12
 0 <= build_54 <= 1
 0 <= flow_54_1 <= 11
 0 <= flow_54_2 <= 17
 0 <= flow_54_3 <= 18
 0 <= flow_54_4 <= 5
 0 <= flow_54_5 <= 15
 0 <= flow_54_6 <= 7
 0 <= flow_54_7 <= 9
 0 <= flow_54_8 <= 12
 0 <= flow_54_9 <= 20
 0 <= flow_54_10 <= 15
 0 <= flow_54_11 <= 7
 0 <= flow_54_12 <= 6
 0 <= flow_54_13 <= 18
 0 <= flow_54_14 <= 15
 0 <= flow_54_15 <= 24
 0 <= flow_54_16 <= 12
 0 <= build_55 <= 1
 0 <= flow_55_1 <= 11
 0 <= flow_55_2 <= 17
 0 <= flow_55_3 <= 18
 0 <= flow_55_4 <= 5
 0 <= flow_55_5 <= 15
 0 <= flow_55_6 <= 7
 0 <= flow_55_7 <= 9
 0 <= flow_55_8 <= 12
 0 <= flow_55_9 <= 20
 0 <= flow_55_10 <= 15
 0 <= flow_55_11 <= 7
 0 <= flow_55_12 <= 6
 0 <= flow_55_13 <= 18
 0 <= flow_55_14 <= 15
 0 <= flow_55_15 <= 24
 0 <= flow_55_16 <= 12
 0 <= build_56 <= 1
 0 <= flow_56_1 <= 11
 0 <= flow_56_2 <= 17
 0 <= flow_56_3 <= 18
 0 <= flow_56_4 <= 5
 0 <= flow_56_5 <= 15
 0 <= flow_56_6 <= 7
 0 <= flow_56_7 <= 9
 0 <= flow_56_8 <= 12
 0 <= flow_56_9 <= 20
 0 <= flow_56_10 <= 15
 0 <= flow_56_11 <= 7
 0 <= flow_56_12 <= 6
 0 <= flow_56_13 <= 18
 0 <= flow_56_14 <= 15
 0 <= flow_56_15 <= 24
 0 <= flow_56_16 <= 12
 0 <= build_57 <= 1
 0 <= flow_57_1 <= 11
 0 <= flow_57_2 <= 17
 0 <= flow_57_3 <= 18
 0 <= flow_57_4 <= 5
 0 <= flow_57_5 <= 15
 0 <= flow_57_6 <= 7
 0 <= flow_57_7 <= 9
 0 <= flow_57_8 <= 12
 0 <= flow_57_9 <= 20
 0 <= flow_57_10 <= 15
 0 <= flow_57_11 <= 7
 0 <= flow_57_12 <= 6
 0 <= flow_57_13 <= 18
 0 <= flow_57_14 <= 15
 0 <= flow_57_15 <= 24
 0 <= flow_57_16 <= 12
 0 <= build_58 <= 1
 0 <= flow_58_1 <= 11
 0 <= flow_58_2 <= 17
 0 <= flow_58_3 <= 18
 0 <= flow_58_4 <= 5
 0 <= flow_58_5 <= 15
 0 <= flow_58_6 <= 7
 0 <= flow_58_7 <= 9
 0 <= flow_58_8 <= 12
 0 <= flow_58_9 <= 20
 0 <= flow_58_10 <= 15
 0 <= flow_58_11 <= 7
 0 <= flow_58_12 <= 6
 0 <= flow_58_13 <= 18
 0 <= flow_58_14 <= 15
 0 <= flow_58_15 <= 24
 0 <= flow_58_16 <= 12
 0 <= build_59 <= 1
 0 <= flow_59_1 <= 11
 0 <= flow_59_2 <= 17
 0 <= flow_59_3 <= 18
 0 <= flow_59_4 <= 5
 0 <= flow_59_5 <= 15
 0 <= flow_59_6 <= 7
 0 <= flow_59_7 <= 9
 0 <= flow_59_8 <= 12
 0 <= flow_59_9 <= 20
 0 <= flow_59_10 <= 15
 0 <= flow_59_11 <= 7
 0 <= flow_59_12 <= 6
 0 <= flow_59_13 <= 18
 0 <= flow_59_14 <= 15
 0 <= flow_59_15 <= 24
 0 <= flow_59_16 <= 12
 0 <= build_60 <= 1
 0 <= flow_60_1 <= 11
 0 <= flow_60_2 <= 17
 0 <= flow_60_3 <= 18
 0 <= flow_60_4 <= 5
 0 <= flow_60_5 <= 15
 0 <= flow_60_6 <= 7
 0 <= flow_60_7 <= 9
 0 <= flow_60_8 <= 12
 0 <= flow_60_9 <= 20
 0 <= flow_60_10 <= 15
 0 <= flow_60_11 <= 7
 0 <= flow_60_12 <= 6
 0 <= flow_60_13 <= 18
 0 <= flow_60_14 <= 15
 0 <= flow_60_15 <= 24
 0 <= flow_60_16 <= 12
 0 <= build_61 <= 1
 0 <= flow_61_1 <= 11
 0 <= flow_61_2 <= 17
 0 <= flow_61_3 <= 18
 0 <= flow_61_4 <= 5
 0 <= flow_61_5 <= 15
 0 <= flow_61_6 <= 7
 0 <= flow_61_7 <= 9
 0 <= flow_61_8 <= 12
 0 <= flow_61_9 <= 20
 0 <= flow_61_10 <= 15
 0 <= flow_61_11 <= 7
 0 <= flow_61_12 <= 6
 0 <= flow_61_13 <= 18
 0 <= flow_61_14 <= 15
 0 <= flow_61_15 <= 24
 0 <= flow_61_16 <= 12
 0 <= build_62 <= 1
 0 <= flow_62_1 <= 11
 0 <= flow_62_2 <= 17
 0 <= flow_62_3 <= 18
 0 <= flow_62_4 <= 5
 0 <= flow_62_5 <= 15
 0 <= flow_62_6 <= 7
 0 <= flow_62_7 <= 9
 0 <= flow_62_8 <= 12
 0 <= flow_62_9 <= 20
 0 <= flow_62_10 <= 15
 0 <= flow_62_11 <= 7
 0 <= flow_62_12 <= 6
 0 <= flow_62_13 <= 18
 0 <= flow_62_14 <= 15
 0 <= flow_62_15 <= 24
 0 <= flow_62_16 <= 12
 0 <= build_63 <= 1
 0 <= flow_63_1 <= 11
 0 <= flow_63_2 <= 17
 0 <= flow_63_3 <= 18
 0 <= flow_63_4 <= 5
 0 <= flow_63_5 <= 15
 0 <= flow_63_6 <= 7
 0 <= flow_63_7 <= 9
 0 <= flow_63_8 <= 12
 0 <= flow_63_9 <= 20
 0 <= flow_63_10 <= 15
 0 <= flow_63_11 <= 7
 0 <= flow_63_12 <= 6
 0 <= flow_63_13 <= 18
 0 <= flow_63_14 <= 15
 0 <= flow_63_15 <= 24
 0 <= flow_63_16 <= 12
 0 <= build_64 <= 1
 0 <= flow_64_1 <= 11
 0 <= flow_64_2 <= 17
 0 <= flow_64_3 <= 18
 0 <= flow_64_4 <= 5
 0 <= flow_64_5 <= 15
 0 <= flow_64_6 <= 7
 0 <= flow_64_7 <= 9
 0 <= flow_64_8 <= 12
 0 <= flow_64_9 <= 20
 0 <= flow_64_10 <= 15
 0 <= flow_64_11 <= 7
 0 <= flow_64_12 <= 6
 0 <= flow_64_13 <= 18
 0 <= flow_64_14 <= 15
 0 <= flow_64_15 <= 24
 0 <= flow_64_16 <= 12
 0 <= build_65 <= 1
 0 <= flow_65_1 <= 11
 0 <= flow_65_2 <= 17
 0 <= flow_65_3 <= 18
 0 <= flow_65_4 <= 5
 0 <= flow_65_5 <= 15
 0 <= flow_65_6 <= 7
 0 <= flow_65_7 <= 9
 0 <= flow_65_8 <= 12
 0 <= flow_65_9 <= 20
 0 <= flow_65_10 <= 15
 0 <= flow_65_11 <= 7
 0 <= flow_65_12 <= 6
 0 <= flow_65_13 <= 18
 0 <= flow_65_14 <= 15
 0 <= flow_65_15 <= 24
 0 <= flow_65_16 <= 12
 0 <= build_66 <= 1
 0 <= flow_66_1 <= 11
 0 <= flow_66_2 <= 17
 0 <= flow_66_3 <= 18
 0 <= flow_66_4 <= 5
 0 <= flow_66_5 <= 15
 0 <= flow_66_6 <= 7
 0 <= flow_66_7 <= 9
 0 <= flow_66_8 <= 12
 0 <= flow_66_9 <= 20
 0 <= flow_66_10 <= 15
 0 <= flow_66_11 <= 7
 0 <= flow_66_12 <= 6
 0 <= flow_66_13 <= 18
 0 <= flow_66_14 <= 15
 0 <= flow_66_15 <= 24
 0 <= flow_66_16 <= 12
 0 <= build_67 <= 1
 0 <= flow_67_1 <= 11
 0 <= flow_67_2 <= 17
 0 <= flow_67_3 <= 18
 0 <= flow_67_4 <= 5
 0 <= flow_67_5 <= 15
 0 <= flow_67_6 <= 7
 0 <= flow_67_7 <= 9
 0 <= flow_67_8 <= 12
 0 <= flow_67_9 <= 20
 0 <= flow_67_10 <= 15
 0 <= flow_67_11 <= 7
 0 <= flow_67_12 <= 6
 0 <= flow_67_13 <= 18
 0 <= flow_67_14 <= 15
 0 <= flow_67_15 <= 24
 0 <= flow_67_16 <= 12
 0 <= build_68 <= 1
 0 <= flow_68_1 <= 11
 0 <= flow_68_2 <= 17
 0 <= flow_68_3 <= 18
 0 <= flow_68_4 <= 5
 0 <= flow_68_5 <= 15
 0 <= flow_68_6 <= 7
 0 <= flow_68_7 <= 9
 0 <= flow_68_8 <= 12
 0 <= flow_68_9 <= 20
 0 <= flow_68_10 <= 15
 0 <= flow_68_11 <= 7
 0 <= flow_68_12 <= 6
 0 <= flow_68_13 <= 18
 0 <= flow_68_14 <= 15
 0 <= flow_68_15 <= 24
 0 <= flow_68_16 <= 12
 0 <= build_69 <= 1
 0 <= flow_69_1 <= 11
 0 <= flow_69_2 <= 17
 0 <= flow_69_3 <= 18
 0 <= flow_69_4 <= 5
 0 <= flow_69_5 <= 15
 0 <= flow_69_6 <= 7
 0 <= flow_69_7 <= 9
 0 <= flow_69_8 <= 12
 0 <= flow_69_9 <= 20
 0 <= flow_69_10 <= 15
 0 <= flow_69_11 <= 7
 0 <= flow_69_12 <= 6
 0 <= flow_69_13 <= 18
 0 <= flow_69_14 <= 15
 0 <= flow_69_15 <= 24
 0 <= flow_69_16 <= 12
 0 <= build_70 <= 1
 0 <= flow_70_1 <= 11
 0 <= flow_70_2 <= 17
 0 <= flow_70_3 <= 18
 0 <= flow_70_4 <= 5
 0 <= flow_70_5 <= 15
 0 <= flow_70_6 <= 7
 0 <= flow_70_7 <= 9
 0 <= flow_70_8 <= 12
 0 <= flow_70_9 <= 20
 0 <= flow_70_10 <= 15
 0 <= flow_70_11 <= 7
 0 <= flow_70_12 <= 6
 0 <= flow_70_13 <= 18
 0 <= flow_70_14 <= 15
 0 <= flow_70_15 <= 24
 0 <= flow_70_16 <= 12
 0 <= build_71 <= 1
 0 <= flow_71_1 <= 11
 0 <= flow_71_2 <= 17
 0 <= flow_71_3 <= 18
 0 <= flow_71_4 <= 5
 0 <= flow_71_5 <= 15
 0 <= flow_71_6 <= 7
 0 <= flow_71_7 <= 9
 0 <= flow_71_8 <= 12
 0 <= flow_71_9 <= 20
 0 <= flow_71_10 <= 15
 0 <= flow_71_11 <= 7
 0 <= flow_71_12 <= 6
 0 <= flow_71_13 <= 18
 0 <= flow_71_14 <= 15
 0 <= flow_71_15 <= 24
 0 <= flow_71_16 <= 12
 0 <= build_72 <= 1
 0 <= flow_72_1 <= 11
 0 <= flow_72_2 <= 17
 0 <= flow_72_3 <= 18
 0 <= flow_72_4 <= 5
 0 <= flow_72_5 <= 15
 0 <= flow_72_6 <= 7
 0 <= flow_72_7 <= 9
 0 <= flow_72_8 <= 12
 0 <= flow_72_9 <= 20
 0 <= flow_72_10 <= 15
 0 <= flow_72_11 <= 7
 0 <= flow_72_12 <= 6
 0 <= flow_72_13 <= 18
 0 <= flow_72_14 <= 15
 0 <= flow_72_15 <= 24
 0 <= flow_72_16 <= 12
 0 <= build_73 <= 1
 0 <= flow_73_1 <= 11
 0 <= flow_73_2 <= 17
 0 <= flow_73_3 <= 18
 0 <= flow_73_4 <= 5
 0 <= flow_73_5 <= 15
 0 <= flow_73_6 <= 7
 0 <= flow_73_7 <= 9
 0 <= flow_73_8 <= 12
 0 <= flow_73_9 <= 20
 0 <= flow_73_10 <= 15
 0 <= flow_73_11 <= 7
 0 <= flow_73_12 <= 6
 0 <= flow_73_13 <= 18
 0 <= flow_73_14 <= 15
 0 <= flow_73_15 <= 24
 0 <= flow_73_16 <= 12
 0 <= build_74 <= 1
 0 <= flow_74_1 <= 11
 0 <= flow_74_2 <= 17
 0 <= flow_74_3 <= 18
 0 <= flow_74_4 <= 5
 0 <= flow_74_5 <= 15
 0 <= flow_74_6 <= 7
 0 <= flow_74_7 <= 9
 0 <= flow_74_8 <= 12
 0 <= flow_74_9 <= 20
 0 <= flow_74_10 <= 15
 0 <= flow_74_11 <= 7
 0 <= flow_74_12 <= 6
 0 <= flow_74_13 <= 18
 0 <= flow_74_14 <= 15
 0 <= flow_74_15 <= 24
 0 <= flow_74_16 <= 12
 0 <= build_75 <= 1
 0 <= flow_75_1 <= 11
 0 <= flow_75_2 <= 17
 0 <= flow_75_3 <= 18
 0 <= flow_75_4 <= 5
 0 <= flow_75_5 <= 15
 0 <= flow_75_6 <= 7
 0 <= flow_75_7 <= 9
 0 <= flow_75_8 <= 12
 0 <= flow_75_9 <= 20
 0 <= flow_75_10 <= 15
 0 <= flow_75_11 <= 7
 0 <= flow_75_12 <= 6
 0 <= flow_75_13 <= 18
 0 <= flow_75_14 <= 15
 0 <= flow_75_15 <= 24
 0 <= flow_75_16 <= 12
 0 <= build_76 <= 1
 0 <= flow_76_1 <= 11
 0 <= flow_76_2 <= 17
 0 <= flow_76_3 <= 18
 0 <= flow_76_4 <= 5
 0 <= flow_76_5 <= 15
 0 <= flow_76_6 <= 7
 0 <= flow_76_7 <= 9
 0 <= flow_76_8 <= 12
 0 <= flow_76_9 <= 20
 0 <= flow_76_10 <= 15
 0 <= flow_76_11 <= 7
 0 <= flow_76_12 <= 6
 0 <= flow_76_13 <= 18
 0 <= flow_76_14 <= 15
 0 <= flow_76_15 <= 24
 0 <= flow_76_16 <= 12
 0 <= build_77 <= 1
 0 <= flow_77_1 <= 11
 0 <= flow_77_2 <= 17
 0 <= flow_77_3 <= 18
 0 <= flow_77_4 <= 5
 0 <= flow_77_5 <= 15
 0 <= flow_77_6 <= 7
 0 <= flow_77_7 <= 9
 0 <= flow_77_8 <= 12
 0 <= flow_77_9 <= 20
 0 <= flow_77_10 <= 15
 0 <= flow_77_11 <= 7
 0 <= flow_77_12 <= 6
 0 <= flow_77_13 <= 18
 0 <= flow_77_14 <= 15
 0 <= flow_77_15 <= 24
 0 <= flow_77_16 <= 12
 0 <= build_78 <= 1
 0 <= flow_78_1 <= 11
 0 <= flow_78_2 <= 17
 0 <= flow_78_3 <= 18
 0 <= flow_78_4 <= 5
 0 <= flow_78_5 <= 15
 0 <= flow_78_6 <= 7
 0 <= flow_78_7 <= 9
 0 <= flow_78_8 <= 12
 0 <= flow_78_9 <= 20
 0 <= flow_78_10 <= 15
 0 <= flow_78_11 <= 7
 0 <= flow_78_12 <= 6
 0 <= flow_78_13 <= 18
 0 <= flow_78_14 <= 15
 0 <= flow_78_15 <= 24
 0 <= flow_78_16 <= 12
 0 <= build_79 <= 1
 0 <= flow_79_1 <= 11
 0 <= flow_79_2 <= 17
 0 <= flow_79_3 <= 18
 0 <= flow_79_4 <= 5
 0 <= flow_79_5 <= 15
 0 <= flow_79_6 <= 7
 0 <= flow_79_7 <= 9
 0 <= flow_79_8 <= 12
 0 <= flow_79_9 <= 20
 0 <= flow_79_10 <= 15
 0 <= flow_79_11 <= 7
 0 <= flow_79_12 <= 6
 0 <= flow_79_13 <= 18
 0 <= flow_79_14 <= 15
 0 <= flow_79_15 <= 24
 0 <= flow_79_16 <= 12
 0 <= build_80 <= 1
 0 <= flow_80_1 <= 11
 0 <= flow_80_2 <= 17
 0 <= flow_80_3 <= 18
 0 <= flow_80_4 <= 5
 0 <= flow_80_5 <= 15
 0 <= flow_80_6 <= 7
 0 <= flow_80_7 <= 9
 0 <= flow_80_8 <= 12
 0 <= flow_80_9 <= 20
 0 <= flow_80_10 <= 15
 0 <= flow_80_11 <= 7
 0 <= flow_80_12 <= 6
 0 <= flow_80_13 <= 18
 0 <= flow_80_14 <= 15
 0 <= flow_80_15 <= 24
 0 <= flow_80_16 <= 12
Generals
 build_1 build_2 build_3 build_4 build_5 build_6 build_7 build_8 build_9 build_10 build_11 build_12 build_13 build_14 build_15 build_16 build_17 build_18 build_19 build_20 build_21 build_22 build_23
 build_24 build_25 build_26 build_27 build_28 build_29 build_30 build_31 build_32 build_33 build_34 build_35 build_36 build_37 build_38 build_39 build_40 build_41 build_42 build_43 build_44 build_45
 build_46 build_47 build_48 build_49 build_50 build_51 build_52 build_53 build_54 build_55 build_56 build_57 build_58 build_59 build_60 build_61 build_62 build_63 build_64 build_65 build_66 build_67
 build_68 build_69 build_70 build_71 build_72 build_73 build_74 build_75 build_76 build_77 build_78 build_79 build_80
End
