\Problem name: facility-location
\ Which sites to open, and which share of each customer's demand each one serves, at the least cost of rent and
\ transport. open_S is 1 if site S opens; share_S_C is the share of customer C that it serves.
\ Made by: java -jar bench/target/bench.jar generate FOLDER --nonzeros 4000 --format lp
Minimize
 obj: + 1332 open_1 + 415 share_1_1 + 239 share_1_2 + 572 share_1_3 + 330 share_1_4 + 382 share_1_5 + 149 share_1_6 + 173 share_1_7 + 239 share_1_8 + 488 share_1_9 + 167 share_1_10 + 452 share_1_11
 + 456 share_1_12 + 913 share_1_13 + 150 share_1_14 + 156 share_1_15 + 647 share_1_16 + 360 share_1_17 + 149 share_1_18 + 482 share_1_19 + 551 share_1_20 + 296 share_1_21 + 290 share_1_22
 + 5 share_1_23 + 659 share_1_24 + 812 share_1_25 + 643 share_1_26 + 230 share_1_27 + 227 share_1_28 + 679 share_1_29 + 60 share_1_30 + 140 share_1_31 + 218 share_1_32 + 351 share_1_33 + 920 share_1_34
 + 364 share_1_35 + 137 share_1_36 + 21 share_1_37 + 201 share_1_38 + 377 share_1_39 + 246 share_1_40 + 486 share_1_41 + 49 share_1_42 + 167 share_1_43 + 89 share_1_44 + 354 share_1_45 + 52 share_1_46
 + 149 share_1_47 + 114 share_1_48 + 258 share_1_49 + 633 share_1_50 + 196 share_1_51 + 932 share_1_52 + 194 share_1_53 + 297 share_1_54 + 1396 open_2 + 754 share_2_1 + 338 share_2_2 + 191 share_2_3
 + 345 share_2_4 + 649 share_2_5 + 291 share_2_6 + 175 share_2_7 + 375 share_2_8 + 268 share_2_9 + 390 share_2_10 + 227 share_2_11 + 174 share_2_12 + 62 share_2_13 + 46 share_2_14 + 594 share_2_15
 + 816 share_2_16 + 321 share_2_17 + 83 share_2_18 + 262 share_2_19 + 762 share_2_20 + 42 share_2_21 + 503 share_2_22 + 193 share_2_23 + 185 share_2_24 + 256 share_2_25 + 839 share_2_26 + 58 share_2_27
 + 194 share_2_28 + 180 share_2_29 + 393 share_2_30 + 31 share_2_31 + 197 share_2_32 + 613 share_2_33 + 38 share_2_34 + 622 share_2_35 + 34 share_2_36 + 177 share_2_37 + 123 share_2_38 + 398 share_2_39
 + 216 share_2_40 + 775 share_2_41 + 249 share_2_42 + 157 share_2_43 + 51 share_2_44 + 368 share_2_45 + 252 share_2_46 + 54 share_2_47 + 135 share_2_48 + 943 share_2_49 + 212 share_2_50
 + 202 share_2_51 + 173 share_2_52 + 129 share_2_53 + 478 share_2_54 + 1930 open_3 + 796 share_3_1 + 236 share_3_2 + 265 share_3_3 + 365 share_3_4 + 461 share_3_5 + 304 share_3_6 + 102 share_3_7
 + 268 share_3_8 + 139 share_3_9 + 312 share_3_10 + 300 share_3_11 + 297 share_3_12 + 328 share_3_13 + 59 share_3_14 + 581 share_3_15 + 542 share_3_16 + 174 share_3_17 + 121 share_3_18 + 193 share_3_19
 + 508 share_3_20 + 81 share_3_21 + 471 share_3_22 + 171 share_3_23 + 357 share_3_24 + 61 share_3_25 + 571 share_3_26 + 121 share_3_27 + 240 share_3_28 + 65 share_3_29 + 357 share_3_30 + 72 share_3_31
 + 243 share_3_32 + 451 share_3_33 + 321 share_3_34 + 655 share_3_35 + 35 share_3_36 + 155 share_3_37 + 165 share_3_38 + 466 share_3_39 + 116 share_3_40 + 542 share_3_41 + 238 share_3_42
 + 190 share_3_43 + 45 share_3_44 + 234 share_3_45 + 242 share_3_46 + 38 share_3_47 + 155 share_3_48 + 763 share_3_49 + 354 share_3_50 + 132 share_3_51 + 250 share_3_52 + 58 share_3_53 + 334 share_3_54
 + 1847 open_4 + 234 share_4_1 + 251 share_4_2 + 403 share_4_3 + 176 share_4_4 + 370 share_4_5 + 81 share_4_6 + 160 share_4_7 + 259 share_4_8 + 373 share_4_9 + 130 share_4_10 + 300 share_4_11
 + 335 share_4_12 + 702 share_4_13 + 108 share_4_14 + 153 share_4_15 + 651 share_4_16 + 315 share_4_17 + 109 share_4_18 + 345 share_4_19 + 536 share_4_20 + 226 share_4_21 + 111 share_4_22
 + 46 share_4_23 + 481 share_4_24 + 672 share_4_25 + 661 share_4_26 + 170 share_4_27 + 148 share_4_28 + 556 share_4_29 + 48 share_4_30 + 107 share_4_31 + 148 share_4_32 + 396 share_4_33
 + 722 share_4_34 + 186 share_4_35 + 103 share_4_36 + 35 share_4_37 + 133 share_4_38 + 237 share_4_39 + 213 share_4_40 + 499 share_4_41 + 54 share_4_42 + 109 share_4_43 + 61 share_4_44 + 283 share_4_45
 + 58 share_4_46 + 112 share_4_47 + 71 share_4_48 + 372 share_4_49 + 449 share_4_50 + 151 share_4_51 + 771 share_4_52 + 171 share_4_53 + 299 share_4_54 + 1081 open_5 + 775 share_5_1 + 345 share_5_2
 + 208 share_5_3 + 360 share_5_4 + 667 share_5_5 + 299 share_5_6 + 179 share_5_7 + 382 share_5_8 + 282 share_5_9 + 403 share_5_10 + 241 share_5_11 + 180 share_5_12 + 78 share_5_13 + 50 share_5_14
 + 608 share_5_15 + 832 share_5_16 + 331 share_5_17 + 84 share_5_18 + 278 share_5_19 + 781 share_5_20 + 50 share_5_21 + 521 share_5_22 + 197 share_5_23 + 196 share_5_24 + 261 share_5_25
 + 854 share_5_26 + 61 share_5_27 + 200 share_5_28 + 184 share_5_29 + 404 share_5_30 + 31 share_5_31 + 202 share_5_32 + 625 share_5_33 + 31 share_5_34 + 640 share_5_35 + 37 share_5_36 + 181 share_5_37
 + 128 share_5_38 + 410 share_5_39 + 223 share_5_40 + 793 share_5_41 + 255 share_5_42 + 161 share_5_43 + 54 share_5_44 + 382 share_5_45 + 258 share_5_46 + 58 share_5_47 + 139 share_5_48
 + 965 share_5_49 + 227 share_5_50 + 209 share_5_51 + 161 share_5_52 + 131 share_5_53 + 489 share_5_54 + 2109 open_6 + 195 share_6_1 + 309 share_6_2 + 513 share_6_3 + 255 share_6_4 + 514 share_6_5
 + 66 share_6_6 + 206 share_6_7 + 319 share_6_8 + 501 share_6_9 + 224 share_6_10 + 379 share_6_11 + 380 share_6_12 + 836 share_6_13 + 138 share_6_14 + 47 share_6_15 + 813 share_6_16 + 414 share_6_17
 + 118 share_6_18 + 472 share_6_19 + 706 share_6_20 + 279 share_6_21 + 243 share_6_22 + 53 share_6_23 + 568 share_6_24 + 822 share_6_25 + 814 share_6_26 + 199 share_6_27 + 162 share_6_28
 + 678 share_6_29 + 84 share_6_30 + 123 share_6_31 + 152 share_6_32 + 484 share_6_33 + 849 share_6_34 + 190 share_6_35 + 131 share_6_36 + 54 share_6_37 + 157 share_6_38 + 249 share_6_39
 + 281 share_6_40 + 651 share_6_41 + 21 share_6_42 + 115 share_6_43 + 84 share_6_44 + 404 share_6_45 + 22 share_6_46 + 145 share_6_47 + 72 share_6_48 + 483 share_6_49 + 543 share_6_50 + 219 share_6_51
 + 902 share_6_52 + 214 share_6_53 + 397 share_6_54 + 1270 open_7 + 77 share_7_1 + 327 share_7_2 + 354 share_7_3 + 127 share_7_4 + 540 share_7_5 + 34 share_7_6 + 200 share_7_7 + 344 share_7_8
 + 412 share_7_9 + 240 share_7_10 + 231 share_7_11 + 249 share_7_12 + 622 share_7_13 + 99 share_7_14 + 196 share_7_15 + 835 share_7_16 + 388 share_7_17 + 74 share_7_18 + 365 share_7_19 + 724 share_7_20
 + 211 share_7_21 + 181 share_7_22 + 91 share_7_23 + 384 share_7_24 + 691 share_7_25 + 846 share_7_26 + 137 share_7_27 + 74 share_7_28 + 562 share_7_29 + 153 share_7_30 + 88 share_7_31 + 74 share_7_32
 + 535 share_7_33 + 648 share_7_34 + 31 share_7_35 + 100 share_7_36 + 83 share_7_37 + 86 share_7_38 + 90 share_7_39 + 262 share_7_40 + 691 share_7_41 + 86 share_7_42 + 50 share_7_43 + 61 share_7_44
 + 369 share_7_45 + 88 share_7_46 + 113 share_7_47 + 23 share_7_48 + 612 share_7_49 + 356 share_7_50 + 197 share_7_51 + 739 share_7_52 + 196 share_7_53 + 420 share_7_54 + 1395 open_8 + 821 share_8_1
 + 252 share_8_2 + 271 share_8_3 + 380 share_8_4 + 499 share_8_5 + 314 share_8_6 + 113 share_8_7 + 285 share_8_8 + 167 share_8_9 + 334 share_8_10 + 308 share_8_11 + 294 share_8_12 + 311 share_8_13
 + 61 share_8_14 + 601 share_8_15 + 582 share_8_16 + 197 share_8_17 + 120 share_8_18 + 215 share_8_19 + 552 share_8_20 + 78 share_8_21 + 497 share_8_22 + 179 share_8_23 + 353 share_8_24 + 30 share_8_25
 + 610 share_8_26 + 119 share_8_27 + 244 share_8_28 + 34 share_8_29 + 374 share_8_30 + 69 share_8_31 + 247 share_8_32 + 479 share_8_33 + 297 share_8_34 + 677 share_8_35 + 36 share_8_36 + 163 share_8_37
 + 167 share_8_38 + 477 share_8_39 + 132 share_8_40 + 583 share_8_41 + 247 share_8_42 + 194 share_8_43 + 49 share_8_44 + 262 share_8_45 + 251 share_8_46 + 42 share_8_47 + 158 share_8_48
 + 807 share_8_49 + 355 share_8_50 + 148 share_8_51 + 214 share_8_52 + 65 share_8_53 + 360 share_8_54 + 1673 open_9 + 783 share_9_1 + 158 share_9_2 + 347 share_9_3 + 372 share_9_4 + 309 share_9_5
 + 296 share_9_6 + 48 share_9_7 + 185 share_9_8 + 139 share_9_9 + 246 share_9_10 + 354 share_9_11 + 366 share_9_12 + 503 share_9_13 + 81 share_9_14 + 541 share_9_15 + 337 share_9_16 + 64 share_9_17
 + 140 share_9_18 + 213 share_9_19 + 309 share_9_20 + 138 share_9_21 + 436 share_9_22 + 147 share_9_23 + 464 share_9_24 + 228 share_9_25 + 373 share_9_26 + 160 share_9_27 + 260 share_9_28
 + 214 share_9_29 + 314 share_9_30 + 96 share_9_31 + 262 share_9_32 + 322 share_9_33 + 499 share_9_34 + 646 share_9_35 + 59 share_9_36 + 132 share_9_37 + 188 share_9_38 + 490 share_9_39 + 42 share_9_40
 + 355 share_9_41 + 218 share_9_42 + 204 share_9_43 + 51 share_9_44 + 146 share_9_45 + 222 share_9_46 + 57 share_9_47 + 160 share_9_48 + 600 share_9_49 + 451 share_9_50 + 90 share_9_51 + 423 share_9_52
 + 25 share_9_53 + 218 share_9_54 + 1727 open_10 + 694 share_10_1 + 306 share_10_2 + 137 share_10_3 + 299 share_10_4 + 571 share_10_5 + 267 share_10_6 + 153 share_10_7 + 339 share_10_8 + 203 share_10_9
 + 341 share_10_10 + 191 share_10_11 + 176 share_10_12 + 89 share_10_13 + 29 share_10_14 + 550 share_10_15 + 733 share_10_16 + 275 share_10_17 + 82 share_10_18 + 193 share_10_19 + 672 share_10_20
 + 10 share_10_21 + 438 share_10_22 + 175 share_10_23 + 177 share_10_24 + 220 share_10_25 + 758 share_10_26 + 59 share_10_27 + 180 share_10_28 + 153 share_10_29 + 355 share_10_30 + 36 share_10_31
 + 186 share_10_32 + 556 share_10_33 + 119 share_10_34 + 567 share_10_35 + 18 share_10_36 + 159 share_10_37 + 112 share_10_38 + 369 share_10_39 + 184 share_10_40 + 689 share_10_41 + 229 share_10_42
 + 146 share_10_43 + 38 share_10_44 + 308 share_10_45 + 232 share_10_46 + 35 share_10_47 + 125 share_10_48 + 850 share_10_49 + 185 share_10_50 + 167 share_10_51 + 212 share_10_52 + 113 share_10_53
 + 423 share_10_54 + 1238 open_11 + 543 share_11_1 + 459 share_11_2 + 377 share_11_3 + 328 share_11_4 + 860 share_11_5 + 216 share_11_6 + 272 share_11_7 + 494 share_11_8 + 532 share_11_9
 + 465 share_11_10 + 267 share_11_11 + 124 share_11_12 + 502 share_11_13 + 107 share_11_14 + 491 share_11_15 + 1154 share_11_16 + 526 share_11_17 + 21 share_11_18 + 488 share_11_19 + 1066 share_11_20
 + 201 share_11_21 + 514 share_11_22 + 191 share_11_23 + 275 share_11_24 + 719 share_11_25 + 1164 share_11_26 + 91 share_11_27 + 102 share_11_28 + 570 share_11_29 + 380 share_11_30 + 53 share_11_31
 + 87 share_11_32 + 783 share_11_33 + 506 share_11_34 + 464 share_11_35 + 106 share_11_36 + 181 share_11_37 + 88 share_11_38 + 229 share_11_39 + 356 share_11_40 + 1038 share_11_41 + 216 share_11_42
 + 80 share_11_43 + 85 share_11_44 + 560 share_11_45 + 217 share_11_46 + 131 share_11_47 + 80 share_11_48 + 1070 share_11_49 + 302 share_11_50 + 304 share_11_51 + 642 share_11_52 + 236 share_11_53
 + 640 share_11_54 + 1452 open_12 + 637 share_12_1 + 405 share_12_2 + 234 share_12_3 + 311 share_12_4 + 761 share_12_5 + 250 share_12_6 + 226 share_12_7 + 441 share_12_8 + 396 share_12_9
 + 426 share_12_10 + 194 share_12_11 + 51 share_12_12 + 237 share_12_13 + 67 share_12_14 + 545 share_12_15 + 1000 share_12_16 + 429 share_12_17 + 38 share_12_18 + 360 share_12_19 + 925 share_12_20
 + 116 share_12_21 + 493 share_12_22 + 193 share_12_23 + 109 share_12_24 + 498 share_12_25 + 1017 share_12_26 + 28 share_12_27 + 132 share_12_28 + 383 share_12_29 + 386 share_12_30 + 12 share_12_31
 + 133 share_12_32 + 708 share_12_33 + 247 share_12_34 + 529 share_12_35 + 67 share_12_36 + 179 share_12_37 + 81 share_12_38 + 294 share_12_39 + 289 share_12_40 + 917 share_12_41 + 233 share_12_42
 + 110 share_12_43 + 64 share_12_44 + 464 share_12_45 + 235 share_12_46 + 90 share_12_47 + 103 share_12_48 + 1016 share_12_49 + 161 share_12_50 + 252 share_12_51 + 405 share_12_52 + 186 share_12_53
 + 565 share_12_54 + 1711 open_13 + 363 share_13_1 + 239 share_13_2 + 189 share_13_3 + 85 share_13_4 + 349 share_13_5 + 137 share_13_6 + 127 share_13_7 + 256 share_13_8 + 192 share_13_9
 + 150 share_13_10 + 143 share_13_11 + 226 share_13_12 + 431 share_13_13 + 51 share_13_14 + 316 share_13_15 + 586 share_13_16 + 227 share_13_17 + 82 share_13_18 + 141 share_13_19 + 475 share_13_20
 + 128 share_13_21 + 118 share_13_22 + 96 share_13_23 + 290 share_13_24 + 441 share_13_25 + 611 share_13_26 + 107 share_13_27 + 119 share_13_28 + 358 share_13_29 + 171 share_13_30 + 71 share_13_31
 + 131 share_13_32 + 408 share_13_33 + 466 share_13_34 + 274 share_13_35 + 54 share_13_36 + 81 share_13_37 + 83 share_13_38 + 220 share_13_39 + 152 share_13_40 + 476 share_13_41 + 127 share_13_42
 + 95 share_13_43 + 20 share_13_44 + 181 share_13_45 + 130 share_13_46 + 55 share_13_47 + 73 share_13_48 + 505 share_13_49 + 250 share_13_50 + 90 share_13_51 + 535 share_13_52 + 125 share_13_53
 + 283 share_13_54 + 2003 open_14 + 758 share_14_1 + 395 share_14_2 + 244 share_14_3 + 368 share_14_4 + 762 share_14_5 + 295 share_14_6 + 215 share_14_7 + 433 share_14_8 + 371 share_14_9
 + 446 share_14_10 + 242 share_14_11 + 128 share_14_12 + 147 share_14_13 + 65 share_14_14 + 611 share_14_15 + 966 share_14_16 + 406 share_14_17 + 66 share_14_18 + 352 share_14_19 + 906 share_14_20
 + 91 share_14_21 + 551 share_14_22 + 207 share_14_23 + 159 share_14_24 + 403 share_14_25 + 985 share_14_26 + 44 share_14_27 + 181 share_14_28 + 302 share_14_29 + 422 share_14_30 + 14 share_14_31
 + 181 share_14_32 + 702 share_14_33 + 121 share_14_34 + 630 share_14_35 + 58 share_14_36 + 192 share_14_37 + 116 share_14_38 + 381 share_14_39 + 274 share_14_40 + 907 share_14_41 + 259 share_14_42
 + 147 share_14_43 + 65 share_14_44 + 456 share_14_45 + 262 share_14_46 + 81 share_14_47 + 130 share_14_48 + 1051 share_14_49 + 211 share_14_50 + 250 share_14_51 + 275 share_14_52 + 167 share_14_53
 + 560 share_14_54 + 1886 open_15 + 740 share_15_1 + 252 share_15_2 + 205 share_15_3 + 326 share_15_4 + 475 share_15_5 + 283 share_15_6 + 115 share_15_7 + 284 share_15_8 + 127 share_15_9
 + 305 share_15_10 + 251 share_15_11 + 255 share_15_12 + 253 share_15_13 + 44 share_15_14 + 556 share_15_15 + 588 share_15_16 + 195 share_15_17 + 107 share_15_18 + 159 share_15_19 + 540 share_15_20
 + 53 share_15_21 + 437 share_15_22 + 167 share_15_23 + 293 share_15_24 + 103 share_15_25 + 617 share_15_26 + 100 share_15_27 + 215 share_15_28 + 72 share_15_29 + 344 share_15_30 + 60 share_15_31
 + 219 share_15_32 + 473 share_15_33 + 258 share_15_34 + 606 share_15_35 + 21 share_15_36 + 151 share_15_37 + 143 share_15_38 + 422 share_15_39 + 130 share_15_40 + 569 share_15_41 + 228 share_15_42
 + 171 share_15_43 + 37 share_15_44 + 237 share_15_45 + 232 share_15_46 + 25 share_15_47 + 141 share_15_48 + 766 share_15_49 + 290 share_15_50 + 131 share_15_51 + 232 share_15_52 + 74 share_15_53
 + 349 share_15_54 + 1394 open_16 + 377 share_16_1 + 194 share_16_2 + 341 share_16_3 + 177 share_16_4 + 234 share_16_5 + 138 share_16_6 + 114 share_16_7 + 201 share_16_8 + 262 share_16_9
 + 48 share_16_10 + 273 share_16_11 + 326 share_16_12 + 616 share_16_13 + 89 share_16_14 + 258 share_16_15 + 491 share_16_16 + 217 share_16_17 + 113 share_16_18 + 245 share_16_19 + 369 share_16_20
 + 189 share_16_21 + 110 share_16_22 + 60 share_16_23 + 445 share_16_24 + 542 share_16_25 + 510 share_16_26 + 158 share_16_27 + 168 share_16_28 + 453 share_16_29 + 101 share_16_30 + 100 share_16_31
 + 172 share_16_32 + 313 share_16_33 + 639 share_16_34 + 297 share_16_35 + 83 share_16_36 + 43 share_16_37 + 135 share_16_38 + 289 share_16_39 + 146 share_16_40 + 353 share_16_41 + 97 share_16_42
 + 128 share_16_43 + 45 share_16_44 + 165 share_16_45 + 101 share_16_46 + 85 share_16_47 + 91 share_16_48 + 308 share_16_49 + 410 share_16_50 + 86 share_16_51 + 668 share_16_52 + 131 share_16_53
 + 205 share_16_54 + 1810 open_17 + 179 share_17_1 + 327 share_17_2 + 524 share_17_3 + 263 share_17_4 + 552 share_17_5 + 61 share_17_6 + 217 share_17_7 + 338 share_17_8 + 522 share_17_9
 + 247 share_17_10 + 385 share_17_11 + 378 share_17_12 + 848 share_17_13 + 142 share_17_14 + 46 share_17_15 + 857 share_17_16 + 436 share_17_17 + 116 share_17_18 + 492 share_17_19 + 751 share_17_20
 + 285 share_17_21 + 265 share_17_22 + 62 share_17_23 + 572 share_17_24 + 845 share_17_25 + 857 share_17_26 + 200 share_17_27 + 159 share_17_28 + 696 share_17_29 + 106 share_17_30 + 123 share_17_31
 + 146 share_17_32 + 514 share_17_33 + 860 share_17_34 + 185 share_17_35 + 134 share_17_36 + 63 share_17_37 + 157 share_17_38 + 241 share_17_39 + 296 share_17_40 + 694 share_17_41 + 29 share_17_42
 + 112 share_17_43 + 88 share_17_44 + 429 share_17_45 + 29 share_17_46 + 150 share_17_47 + 69 share_17_48 + 530 share_17_49 + 549 share_17_50 + 233 share_17_51 + 918 share_17_52 + 222 share_17_53
 + 425 share_17_54 + 1738 open_18 + 960 share_18_1 + 248 share_18_2 + 393 share_18_3 + 476 share_18_4 + 542 share_18_5 + 366 share_18_6 + 114 share_18_7 + 286 share_18_8 + 251 share_18_9
 + 384 share_18_10 + 411 share_18_11 + 374 share_18_12 + 452 share_18_13 + 92 share_18_14 + 676 share_18_15 + 571 share_18_16 + 212 share_18_17 + 147 share_18_18 + 318 share_18_19 + 577 share_18_20
 + 131 share_18_21 + 600 share_18_22 + 199 share_18_23 + 473 share_18_24 + 111 share_18_25 + 594 share_18_26 + 159 share_18_27 + 298 share_18_28 + 123 share_18_29 + 425 share_18_30 + 90 share_18_31
 + 296 share_18_32 + 484 share_18_33 + 418 share_18_34 + 799 share_18_35 + 63 share_18_36 + 182 share_18_37 + 212 share_18_38 + 573 share_18_39 + 144 share_18_40 + 608 share_18_41 + 278 share_18_42
 + 234 share_18_43 + 70 share_18_44 + 314 share_18_45 + 282 share_18_46 + 72 share_18_47 + 189 share_18_48 + 871 share_18_49 + 482 share_18_50 + 181 share_18_51 + 263 share_18_52 + 55 share_18_53
 + 380 share_18_54
Subject To
 serve_1: + share_1_1 + share_2_1 + share_3_1 + share_4_1 + share_5_1 + share_6_1 + share_7_1 + share_8_1 + share_9_1 + share_10_1 + share_11_1 + share_12_1 + share_13_1 + share_14_1 + share_15_1
 + share_16_1 + share_17_1 + share_18_1 = 1
 serve_2: + share_1_2 + share_2_2 + share_3_2 + share_4_2 + share_5_2 + share_6_2 + share_7_2 + share_8_2 + share_9_2 + share_10_2 + share_11_2 + share_12_2 + share_13_2 + share_14_2 + share_15_2
 + share_16_2 + share_17_2 + share_18_2 = 1
 serve_3: + share_1_3 + share_2_3 + share_3_3 + share_4_3 + share_5_3 + share_6_3 + share_7_3 + share_8_3 + share_9_3 + share_10_3 + share_11_3 + share_12_3 + share_13_3 + share_14_3 + share_15_3
 + share_16_3 + share_17_3 + share_18_3 = 1
 serve_4: + share_1_4 + share_2_4 + share_3_4 + share_4_4 + share_5_4 + share_6_4 + share_7_4 + share_8_4 + share_9_4 + share_10_4 + share_11_4 + share_12_4 + share_13_4 + share_14_4 + share_15_4
 + share_16_4 + share_17_4 + share_18_4 = 1
 serve_5: + share_1_5 + share_2_5 + share_3_5 + share_4_5 + share_5_5 + share_6_5 + share_7_5 + share_8_5 + share_9_5 + share_10_5 + share_11_5 + share_12_5 + share_13_5 + share_14_5 + share_15_5
 + share_16_5 + share_17_5 + share_18_5 = 1
 serve_6: + share_1_6 + share_2_6 + share_3_6 + share_4_6 + share_5_6 + share_6_6 + share_7_6 + share_8_6 + share_9_6 + share_10_6 + share_11_6 + share_12_6 + share_13_6 + share_14_6 + share_15_6
 + share_16_6 + share_17_6 + share_18_6 = 1
 serve_7: + share_1_7 + share_2_7 + share_3_7 + share_4_7 + share_5_7 + share_6_7 + share_7_7 + share_8_7 + share_9_7 + share_10_7 + share_11_7 + share_12_7 + share_13_7 + share_14_7 + share_15_7
 + share_16_7 + share_17_7 + share_18_7 = 1
 serve_8: + share_1_8 + share_2_8 + share_3_8 + share_4_8 + share_5_8 + share_6_8 + share_7_8 + share_8_8 + share_9_8 + share_10_8 + share_11_8 + share_12_8 + share_13_8 + share_14_8 + share_15_8
 + share_16_8 + share_17_8 + share_18_8 = 1
 serve_9: + share_1_9 + share_2_9 + share_3_9 + share_4_9 + share_5_9 + share_6_9 + share_7_9 + share_8_9 + share_9_9 + share_10_9 + share_11_9 + share_12_9 + share_13_9 + share_14_9 + share_15_9
 + share_16_9 + share_17_9 + share_18_9 = 1
 serve_10: + share_1_10 + share_2_10 + share_3_10 + share_4_10 + share_5_10 + share_6_10 + share_7_10 + share_8_10 + share_9_10 + share_10_10 + share_11_10 + share_12_10 + share_13_10 + share_14_10
 + share_15_10 + share_16_10 + share_17_10 + share_18_10 = 1
 serve_11: + share_1_11 + share_2_11 + share_3_11 + share_4_11 + share_5_11 + share_6_11 + share_7_11 + share_8_11 + share_9_11 + share_10_11 + share_11_11 + share_12_11 + share_13_11 + share_14_11
 + share_15_11 + share_16_11 + share_17_11 + share_18_11 = 1
 serve_12: + share_1_12 + share_2_12 + share_3_12 + share_4_12 + share_5_12 + share_6_12 + share_7_12 + share_8_12 + share_9_12 + share_10_12 + share_11_12 + share_12_12 + share_13_12 + share_14_12
 + share_15_12 + share_16_12 + share_17_12 + share_18_12 = 1
 serve_13: + share_1_13 + share_2_13 + share_3_13 + share_4_13 + share_5_13 + share_6_13 + share_7_13 + share_8_13 + share_9_13 + share_10_13 + share_11_13 + share_12_13 + share_13_13 + share_14_13
 + share_15_13 + share_16_13 + share_17_13 + share_18_13 = 1
 serve_14: + share_1_14 + share_2_14 + share_3_14 + share_4_14 + share_5_14 + share_6_14 + share_7_14 + share_8_14 + share_9_14 + share_10_14 + share_11_14 + share_12_14 + share_13_14 + share_14_14
 + share_15_14 + share_16_14 + share_17_14 + share_18_14 = 1
 serve_15: + share_1_15 + share_2_15 + share_3_15 + share_4_15 + share_5_15 + share_6_15 + share_7_15 + share_8_15 + share_9_15 + share_10_15 + share_11_15 + share_12_15 + share_13_15 + share_14_15
 + share_15_15 + share_16_15 + share_17_15 + share_18_15 = 1
 serve_16: + share_1_16 + share_2_16 + share_3_16 + share_4_16 + share_5_16 + share_6_16 + share_7_16 + share_8_16 + share_9_16 + share_10_16 + share_11_16 + share_12_16 + share_13_16 + share_14_16
 + share_15_16 + share_16_16 + share_17_16 + share_18_16 = 1
 serve_17: + share_1_17 + share_2_17 + share_3_17 + share_4_17 + share_5_17 + share_6_17 + share_7_17 + share_8_17 + share_9_17 + share_10_17 + share_11_17 + share_12_17 + share_13_17 + share_14_17
 + share_15_17 + share_16_17 + share_17_17 + share_18_17 = 1
 serve_18: + share_1_18 + share_2_18 + share_3_18 + share_4_18 + share_5_18 + share_6_18 + share_7_18 + share_8_18 + share_9_18 + share_10_18 + share_11_18 + share_12_18 + share_13_18 + share_14_18
 + share_15_18 + share_16_18 + share_17_18 + share_18_18 = 1
 serve_19: + share_1_19 + share_2_19 + share_3_19 + share_4_19 + share_5_19 + share_6_19 + share_7_19 + share_8_19 + share_9_19 + share_10_19 + share_11_19 + share_12_19 + share_13_19 + share_14_19
 + share_15_19 + share_16_19 + share_17_19 + share_18_19 = 1
 serve_20: + share_1_20 + share_2_20 + share_3_20 + share_4_20 + share_5_20 + share_6_20 + share_7_20 + share_8_20 + share_9_20 + share_10_20 + share_11_20 + share_12_20 + share_13_20 + share_14_20
 + share_15_20 + share_16_20 + share_17_20 + share_18_20 = 1
 serve_21: + share_1_21 + share_2_21 + share_3_21 + share_4_21 + share_5_21 + share_6_21 + share_7_21 + share_8_21 + share_9_21 + share_10_21 + share_11_21 + share_12_21 + share_13_21 + share_14_21
 + share_15_21 + share_16_21 + share_17_21 + share_18_21 = 1
 serve_22: + share_1_22 + share_2_22 + share_3_22 + share_4_22 + share_5_22 + share_6_22 + share_7_22 + share_8_22 + share_9_22 + share_10_22 + share_11_22 + share_12_22 + share_13_22 + share_14_22
 + share_15_22 + share_16_22 + share_17_22 + share_18_22 = 1
 serve_23: + share_1_23 + share_2_23 + share_3_23 + share_4_23 + share_5_23 + share_6_23 + share_7_23 + share_8_23 + share_9_23 + share_10_23 + share_11_23 + share_12_23 + share_13_23 + share_14_23
 + share_15_23 + share_16_23 + share_17_23 + share_18_23 = 1
 serve_24: + share_1_24 + share_2_24 + share_3_24 + share_4_24 + share_5_24 + share_6_24 + share_7_24 + share_8_24 + share_9_24 + share_10_24 + share_11_24 + share_12_24 + share_13_24 + share_14_24
 + share_15_24 + share_16_24 + share_17_24 + share_18_24 = 1
 serve_25: + share_1_25 + share_2_25 + share_3_25 + share_4_25 + share_5_25 + share_6_25 + share_7_25 + share_8_25 + share_9_25 + share_10_25 + share_11_25 + share_12_25 + share_13_25 + share_14_25
 + share_15_25 + share_16_25 + share_17_25 + share_18_25 = 1
 serve_26: + share_1_26 + share_2_26 + share_3_26 + share_4_26 + share_5_26 + share_6_26 + share_7_26 + share_8_26 + share_9_26 + share_10_26 + share_11_26 + share_12_26 + share_13_26 + share_14_26
 + share_15_26 + share_16_26 + share_17_26 + share_18_26 = 1
 serve_27: + share_1_27 + share_2_27 + share_3_27 + share_4_27 + share_5_27 + share_6_27 + share_7_27 + share_8_27 + share_9_27 + share_10_27 + share_11_27 + share_12_27 + share_13_27 + share_14_27
 + share_15_27 + share_16_27 + share_17_27 + share_18_27 = 1
 serve_28: + share_1_28 + share_2_28 + share_3_28 + share_4_28 + share_5_28 + share_6_28 + share_7_28 + share_8_28 + share_9_28 + share_10_28 + share_11_28 + share_12_28 + share_13_28 + share_14_28
 + share_15_28 + share_16_28 + share_17_28 + share_18_28 = 1
 serve_29: + share_1_29 + share_2_29 + share_3_29 + share_4_29 + share_5_29 + share_6_29 + share_7_29 + share_8_29 + share_9_29 + share_10_29 + share_11_29 + share_12_29 + share_13_29 + share_14_29
 + share_15_29 + share_16_29 + share_17_29 + share_18_29 = 1
 serve_30: + share_1_30 + share_2_30 + share_3_30 + share_4_30 + share_5_30 + share_6_30 + share_7_30 + share_8_30 + share_9_30 + share_10_30 + share_11_30 + share_12_30 + share_13_30 + share_14_30
 + share_15_30 + share_16_30 + share_17_30 + share_18_30 = 1
 serve_31: + share_1_31 + share_2_31 + share_3_31 + share_4_31 + share_5_31 + share_6_31 + share_7_31 + share_8_31 + share_9_31 + share_10_31 + share_11_31 + share_12_31 + share_13_31 + share_14_31
 + share_15_31 + share_16_31 + share_17_31 + share_18_31 = 1
 serve_32: + share_1_32 + share_2_32 + share_3_32 + share_4_32 + share_5_32 + share_6_32 + share_7_32 + share_8_32 + share_9_32 + share_10_32 + share_11_32 + share_12_32 + share_13_32 + share_14_32
 + share_15_32 + share_16_32 + share_17_32 + share_18_32 = 1
 serve_33: + share_1_33 + share_2_33 + share_3_33 + share_4_33 + share_5_33 + share_6_33 + share_7_33 + share_8_33 + share_9_33 + share_10_33 + share_11_33 + share_12_33 + share_13_33 + share_14_33
 + share_15_33 + share_16_33 + share_17_33 + share_18_33 = 1
 serve_34: + share_1_34 + share_2_34 + share_3_34 + share_4_34 + share_5_34 + share_6_34 + share_7_34 + share_8_34 + share_9_34 + share_10_34 + share_11_34 + share_12_34 + share_13_34 + share_14_34
 + share_15_34 + share_16_34 + share_17_34 + share_18_34 = 1
 serve_35: + share_1_35 + share_2_35 + share_3_35 + share_4_35 + share_5_35 + share_6_35 + share_7_35 + share_8_35 + share_9_35 + share_10_35 + share_11_35 + share_12_35 + share_13_35 + share_14_35
 + share_15_35 + share_16_35 + share_17_35 + share_18_35 = 1
 serve_36: + share_1_36 + share_2_36 + share_3_36 + share_4_36 + share_5_36 + share_6_36 + share_7_36 + share_8_36 + share_9_36 + share_10_36 + share_11_36 + share_12_36 + share_13_36 + share_14_36
 + share_15_36 + share_16_36 + share_17_36 + share_18_36 = 1
 serve_37: + share_1_37 + share_2_37 + share_3_37 + share_4_37 + share_5_37 + share_6_37 + share_7_37 + share_8_37 + share_9_37 + share_10_37 + share_11_37 + share_12_37 + share_13_37 + share_14_37
 + share_15_37 + share_16_37 + share_17_37 + share_18_37 = 1
 serve_38: + share_1_38 + share_2_38 + share_3_38 + share_4_38 + share_5_38 + share_6_38 + share_7_38 + share_8_38 + share_9_38 + share_10_38 + share_11_38 + share_12_38 + share_13_38 + share_14_38
 + share_15_38 + share_16_38 + share_17_38 + share_18_38 = 1
 serve_39: + share_1_39 + share_2_39 + share_3_39 + share_4_39 + share_5_39 + share_6_39 + share_7_39 + share_8_39 + share_9_39 + share_10_39 + share_11_39 + share_12_39 + share_13_39 + share_14_39
 + share_15_39 + share_16_39 + share_17_39 + share_18_39 = 1
 serve_40: + share_1_40 + share_2_40 + share_3_40 + share_4_40 + share_5_40 + share_6_40 + share_7_40 + share_8_40 + share_9_40 + share_10_40 + share_11_40 + share_12_40 + share_13_40 + share_14_40
 + share_15_40 + share_16_40 + share_17_40 + share_18_40 = 1
 serve_41: + share_1_41 + share_2_41 + share_3_41 + share_4_41 + share_5_41 + share_6_41 + share_7_41 + share_8_41 + share_9_41 + share_10_41 + share_11_41 + share_12_41 + share_13_41 + share_14_41
 + share_15_41 + share_16_41 + share_17_41 + share_18_41 = 1
 serve_42: + share_1_42 + share_2_42 + share_3_42 + share_4_42 + share_5_42 + share_6_42 + share_7_42 + share_8_42 + share_9_42 + share_10_42 + share_11_42 + share_12_42 + share_13_42 + share_14_42
 + share_15_42 + share_16_42 + share_17_42 + share_18_42 = 1
 serve_43: + share_1_43 + share_2_43 + share_3_43 + share_4_43 + share_5_43 + share_6_43 + share_7_43 + share_8_43 + share_9_43 + share_10_43 + share_11_43 + share_12_43 + share_13_43 + share_14_43
 + share_15_43 + share_16_43 + share_17_43 + share_18_43 = 1
 serve_44: + share_1_44 + share_2_44 + share_3_44 + share_4_44 + share_5_44 + share_6_44 + share_7_44 + share_8_44 + share_9_44 + share_10_44 + share_11_44 + share_12_44 + share_13_44 + share_14_44
 + share_15_44 + share_16_44 + share_17_44 + share_18_44 = 1
 serve_45: + share_1_45 + share_2_45 + share_3_45 + share_4_45 + share_5_45 + share_6_45 + share_7_45 + share_8_45 + share_9_45 + share_10_45 + share_11_45 + share_12_45 + share_13_45 + share_14_45
 + share_15_45 + share_16_45 + share_17_45 + share_18_45 = 1
 serve_46: + share_1_46 + share_2_46 + share_3_46 + share_4_46 + share_5_46 + share_6_46 + share_7_46 + share_8_46 + share_9_46 + share_10_46 + share_11_46 + share_12_46 + share_13_46 + share_14_46
 + share_15_46 + share_16_46 + share_17_46 + share_18_46 = 1
 serve_47: + share_1_47 + share_2_47 + share_3_47 + share_4_47 + share_5_47 + share_6_47 + share_7_47 + share_8_47 + share_9_47 + share_10_47 + share_11_47 + share_12_47 + share_13_47 + share_14_47
 + share_15_47 + share_16_47 + share_17_47 + share_18_47 = 1
 serve_48: + share_1_48 + share_2_48 + share_3_48 + share_4_48 + share_5_48 + share_6_48 + share_7_48 + share_8_48 + share_9_48 + share_10_48 + share_11_48 + share_12_48 + share_13_48 + share_14_48
 + share_15_48 + share_16_48 + share_17_48 + share_18_48 = 1
 serve_49: + share_1_49 + share_2_49 + share_3_49 + share_4_49 + share_5_49 + share_6_49 + share_7_49 + share_8_49 + share_9_49 + share_10_49 + share_11_49 + share_12_49 + share_13_49 + share_14_49
 + share_15_49 + share_16_49 + share_17_49 + share_18_49 = 1
 serve_50: + share_1_50 + share_2_50 + share_3_50 + share_4_50 + share_5_50 + share_6_50 + share_7_50 + share_8_50 + share_9_50 + share_10_50 + share_11_50 + share_12_50 + share_13_50 + share_14_50
 + share_15_50 + share_16_50 + share_17_50 + share_18_50 = 1
 serve_51: + share_1_51 + share_2_51 + share_3_51 + share_4_51 + share_5_51 + share_6_51 + share_7_51 + share_8_51 + share_9_51 + share_10_51 + share_11_51 + share_12_51 + share_13_51 + share_14_51
 + share_15_51 + share_16_51 + share_17_51 + share_18_51 = 1
 serve_52: + share_1_52 + share_2_52 + share_3_52 + share_4_52 + share_5_52 + share_6_52 + share_7_52 + share_8_52 + share_9_52 + share_10_52 + share_11_52 + share_12_52 + share_13_52 + share_14_52
 + share_15_52 + share_16_52 + share_17_52 + share_18_52 = 1
 serve_53: + share_1_53 + share_2_53 + share_3_53 + share_4_53 + share_5_53 + share_6_53 + share_7_53 + share_8_53 + share_9_53 + share_10_53 + share_11_53 + share_12_53 + share_13_53 + share_14_53
 + share_15_53 + share_16_53 + share_17_53 + share_18_53 = 1
 serve_54: + share_1_54 + share_2_54 + share_3_54 + share_4_54 + share_5_54 + share_6_54 + share_7_54 + share_8_54 + share_9_54 + share_10_54 + share_11_54 + share_12_54 + share_13_54 + share_14_54
 + share_15_54 + share_16_54 + share_17_54 + share_18_54 = 1
 capacity_1: - 158 open_1 + 34 share_1_1 + 13 share_1_2 + 27 share_1_3 + 23 share_1_4 + 30 share_1_5 + 13 share_1_6 + 9 share_1_7 + 14 share_1_8 + 25 share_1_9 + 19 share_1_10 + 23 share_1_11
 + 18 share_1_12 + 34 share_1_13 + 7 share_1_14 + 21 share_1_15 + 34 share_1_16 + 19 share_1_17 + 6 share_1_18 + 26 share_1_19 + 35 share_1_20 + 12 share_1_21 + 28 share_1_22 + 7 share_1_23
 + 27 share_1_24 + 30 share_1_25 + 33 share_1_26 + 9 share_1_27 + 12 share_1_28 + 25 share_1_29 + 16 share_1_30 + 5 share_1_31 + 11 share_1_32 + 22 share_1_33 + 32 share_1_34 + 30 share_1_35
 + 6 share_1_36 + 7 share_1_37 + 10 share_1_38 + 22 share_1_39 + 13 share_1_40 + 33 share_1_41 + 9 share_1_42 + 9 share_1_43 + 5 share_1_44 + 23 share_1_45 + 9 share_1_46 + 7 share_1_47 + 7 share_1_48
 + 35 share_1_49 + 28 share_1_50 + 13 share_1_51 + 29 share_1_52 + 8 share_1_53 + 21 share_1_54 <= 0
 only_if_open_1_1: - open_1 + share_1_1 <= 0
 only_if_open_1_2: - open_1 + share_1_2 <= 0
 only_if_open_1_3: - open_1 + share_1_3 <= 0
 only_if_open_1_4: - open_1 + share_1_4 <= 0
 only_if_open_1_5: - open_1 + share_1_5 <= 0
 only_if_open_1_6: - open_1 + share_1_6 <= 0
 only_if_open_1_7: - open_1 + share_1_7 <= 0
 only_if_open_1_8: - open_1 + share_1_8 <= 0
 only_if_open_1_9: - open_1 + share_1_9 <= 0
 only_if_open_1_10: - open_1 + share_1_10 <= 0
 only_if_open_1_11: - open_1 + share_1_11 <= 0
 only_if_open_1_12: - open_1 + share_1_12 <= 0
 only_if_open_1_13: - open_1 + share_1_13 <= 0
 only_if_open_1_14: - open_1 + share_1_14 <= 0
 only_if_open_1_15: - open_1 + share_1_15 <= 0
 only_if_open_1_16: - open_1 + share_1_16 <= 0
 only_if_open_1_17: - open_1 + share_1_17 <= 0
 only_if_open_1_18: - open_1 + share_1_18 <= 0
 only_if_open_1_19: - open_1 + share_1_19 <= 0
 only_if_open_1_20: - open_1 + share_1_20 <= 0
 only_if_open_1_21: - open_1 + share_1_21 <= 0
 only_if_open_1_22: - open_1 + share_1_22 <= 0
 only_if_open_1_23: - open_1 + share_1_23 <= 0
 only_if_open_1_24: - open_1 + share_1_24 <= 0
 only_if_open_1_25: - open_1 + share_1_25 <= 0
 only_if_open_1_26: - open_1 + share_1_26 <= 0
 only_if_open_1_27: - open_1 + share_1_27 <= 0
 only_if_open_1_28: - open_1 + share_1_28 <= 0
 only_if_open_1_29: - open_1 + share_1_29 <= 0
 only_if_open_1_30: - open_1 + share_1_30 <= 0
 only_if_open_1_31: - open_1 + share_1_31 <= 0
 only_if_open_1_32: - open_1 + share_1_32 <= 0
 only_if_open_1_33: - open_1 + share_1_33 <= 0
 only_if_open_1_34: - open_1 + share_1_34 <= 0
 only_if_open_1_35: - open_1 + share_1_35 <= 0
 only_if_open_1_36: - open_1 + share_1_36 <= 0
 only_if_open_1_37: - open_1 + share_1_37 <= 0
 only_if_open_1_38: - open_1 + share_1_38 <= 0
 only_if_open_1_39: - open_1 + share_1_39 <= 0
 only_if_open_1_40: - open_1 + share_1_40 <= 0
 only_if_open_1_41: - open_1 + share_1_41 <= 0
 only_if_open_1_42: - open_1 + share_1_42 <= 0
 only_if_open_1_43: - open_1 + share_1_43 <= 0
 only_if_open_1_44: - open_1 + share_1_44 <= 0
 only_if_open_1_45: - open_1 + share_1_45 <= 0
 only_if_open_1_46: - open_1 + share_1_46 <= 0
 only_if_open_1_47: - open_1 + share_1_47 <= 0
 only_if_open_1_48: - open_1 + share_1_48 <= 0
 only_if_open_1_49: - open_1 + share_1_49 <= 0
 only_if_open_1_50: - open_1 + share_1_50 <= 0
 only_if_open_1_51: - open_1 + share_1_51 <= 0
 only_if_open_1_52: - open_1 + share_1_52 <= 0
 only_if_open_1_53: - open_1 + share_1_53 <= 0
 only_if_open_1_54: - open_1 + share_1_54 <= 0
 capacity_2: - 173 open_2 + 34 share_2_1 + 13 share_2_2 + 27 share_2_3 + 23 share_2_4 + 30 share_2_5 + 13 share_2_6 + 9 share_2_7 + 14 share_2_8 + 25 share_2_9 + 19 share_2_10 + 23 share_2_11
 + 18 share_2_12 + 34 share_2_13 + 7 share_2_14 + 21 share_2_15 + 34 share_2_16 + 19 share_2_17 + 6 share_2_18 + 26 share_2_19 + 35 share_2_20 + 12 share_2_21 + 28 share_2_22 + 7 share_2_23
 + 27 share_2_24 + 30 share_2_25 + 33 share_2_26 + 9 share_2_27 + 12 share_2_28 + 25 share_2_29 + 16 share_2_30 + 5 share_2_31 + 11 share_2_32 + 22 share_2_33 + 32 share_2_34 + 30 share_2_35
 + 6 share_2_36 + 7 share_2_37 + 10 share_2_38 + 22 share_2_39 + 13 share_2_40 + 33 share_2_41 + 9 share_2_42 + 9 share_2_43 + 5 share_2_44 + 23 share_2_45 + 9 share_2_46 + 7 share_2_47 + 7 share_2_48
 + 35 share_2_49 + 28 share_2_50 + 13 share_2_51 + 29 share_2_52 + 8 share_2_53 + 21 share_2_54 <= 0
 only_if_open_2_1: - open_2 + share_2_1 <= 0
 only_if_open_2_2: - open_2 + share_2_2 <= 0
 only_if_open_2_3: - open_2 + share_2_3 <= 0
 only_if_open_2_4: - open_2 + share_2_4 <= 0
 only_if_open_2_5: - open_2 + share_2_5 <= 0
 only_if_open_2_6: - open_2 + share_2_6 <= 0
 only_if_open_2_7: - open_2 + share_2_7 <= 0
 only_if_open_2_8: - open_2 + share_2_8 <= 0
 only_if_open_2_9: - open_2 + share_2_9 <= 0
 only_if_open_2_10: - open_2 + share_2_10 <= 0
 only_if_open_2_11: - open_2 + share_2_11 <= 0
 only_if_open_2_12: - open_2 + share_2_12 <= 0
 only_if_open_2_13: - open_2 + share_2_13 <= 0
 only_if_open_2_14: - open_2 + share_2_14 <= 0
 only_if_open_2_15: - open_2 + share_2_15 <= 0
 only_if_open_2_16: - open_2 + share_2_16 <= 0
 only_if_open_2_17: - open_2 + share_2_17 <= 0
 only_if_open_2_18: - open_2 + share_2_18 <= 0
 only_if_open_2_19: - open_2 + share_2_19 <= 0
 only_if_open_2_20: - open_2 + share_2_20 <= 0
 only_if_open_2_21: - open_2 + share_2_21 <= 0
 only_if_open_2_22: - open_2 + share_2_22 <= 0
 only_if_open_2_23: - open_2 + share_2_23 <= 0
 only_if_open_2_24: - open_2 + share_2_24 <= 0
 only_if_open_2_25: - open_2 + share_2_25 <= 0
 only_if_open_2_26: - open_2 + share_2_26 <= 0
 only_if_open_2_27: - open_2 + share_2_27 <= 0
 only_if_open_2_28: - open_2 + share_2_28 <= 0
 only_if_open_2_29: - open_2 + share_2_29 <= 0
 only_if_open_2_30: - open_2 + share_2_30 <= 0
 only_if_open_2_31: - open_2 + share_2_31 <= 0
 only_if_open_2_32: - open_2 + share_2_32 <= 0
 only_if_open_2_33: - open_2 + share_2_33 <= 0
 only_if_open_2_34: - open_2 + share_2_34 <= 0
 only_if_open_2_35: - open_2 + share_2_35 <= 0
 only_if_open_2_36: - open_2 + share_2_36 <= 0
 only_if_open_2_37: - open_2 + share_2_37 <= 0
 only_if_open_2_38: - open_2 + share_2_38 <= 0
 only_if_open_2_39: - open_2 + share_2_39 <= 0
 only_if_open_2_40: - open_2 + share_2_40 <= 0
 only_if_open_2_41: - open_2 + share_2_41 <= 0
 only_if_open_2_42: - open_2 + share_2_42 <= 0
 only_if_open_2_43: - open_2 + share_2_43 <= 0
 only_if_open_2_44: - open_2 + share_2_44 <= 0
 only_if_open_2_45: - open_2 + share_2_45 <= 0
 only_if_open_2_46: - open_2 + share_2_46 <= 0
 only_if_open_2_47: - open_2 + share_2_47 <= 0
 only_if_open_2_48: - open_2 + share_2_48 <= 0
 only_if_open_2_49: - open_2 + share_2_49 <= 0
 only_if_open_2_50: - open_2 + share_2_50 <= 0
 only_if_open_2_51: - open_2 + share_2_51 <= 0
 only_if_open_2_52: - open_2 + share_2_52 <= 0
 only_if_open_2_53: - open_2 + share_2_53 <= 0
 only_if_open_2_54: - open_2 + share_2_54 <= 0
 capacity_3: - 315 open_3 + 34 share_3_1 + 13 share_3_2 + 27 share_3_3 + 23 share_3_4 + 30 share_3_5 + 13 share_3_6 + 9 share_3_7 + 14 share_3_8 + 25 share_3_9 + 19 share_3_10 + 23 share_3_11
 + 18 share_3_12 + 34 share_3_13 + 7 share_3_14 + 21 share_3_15 + 34 share_3_16 + 19 share_3_17 + 6 share_3_18 + 26 share_3_19 + 35 share_3_20 + 12 share_3_21 + 28 share_3_22 + 7 share_3_23
 + 27 share_3_24 + 30 share_3_25 + 33 share_3_26 + 9 share_3_27 + 12 share_3_28 + 25 share_3_29 + 16 share_3_30 + 5 share_3_31 + 11 share_3_32 + 22 share_3_33 + 32 share_3_34 + 30 share_3_35
 + 6 share_3_36 + 7 share_3_37 + 10 share_3_38 + 22 share_3_39 + 13 share_3_40 + 33 share_3_41 + 9 share_3_42 + 9 share_3_43 + 5 share_3_44 + 23 share_3_45 + 9 share_3_46 + 7 share_3_47 + 7 share_3_48
 + 35 share_3_49 + 28 share_3_50 + 13 share_3_51 + 29 share_3_52 + 8 share_3_53 + 21 share_3_54 <= 0
 only_if_open_3_1: - open_3 + share_3_1 <= 0
 only_if_open_3_2: - open_3 + share_3_2 <= 0
 only_if_open_3_3: - open_3 + share_3_3 <= 0
 only_if_open_3_4: - open_3 + share_3_4 <= 0
 only_if_open_3_5: - open_3 + share_3_5 <= 0
 only_if_open_3_6: - open_3 + share_3_6 <= 0
 only_if_open_3_7: - open_3 + share_3_7 <= 0
 only_if_open_3_8: - open_3 + share_3_8 <= 0
 only_if_open_3_9: - open_3 + share_3_9 <= 0
 only_if_open_3_10: - open_3 + share_3_10 <= 0
 only_if_open_3_11: - open_3 + share_3_11 <= 0
 only_if_open_3_12: - open_3 + share_3_12 <= 0
 only_if_open_3_13: - open_3 + share_3_13 <= 0
 only_if_open_3_14: - open_3 + share_3_14 <= 0
 only_if_open_3_15: - open_3 + share_3_15 <= 0
 only_if_open_3_16: - open_3 + share_3_16 <= 0
 only_if_open_3_17: - open_3 + share_3_17 <= 0
 only_if_open_3_18: - open_3 + share_3_18 <= 0
 only_if_open_3_19: - open_3 + share_3_19 <= 0
 only_if_open_3_20: - open_3 + share_3_20 <= 0
 only_if_open_3_21: - open_3 + share_3_21 <= 0
 only_if_open_3_22: - open_3 + share_3_22 <= 0
 only_if_open_3_23: - open_3 + share_3_23 <= 0
 only_if_open_3_24: - open_3 + share_3_24 <= 0
 only_if_open_3_25: - open_3 + share_3_25 <= 0
 only_if_open_3_26: - open_3 + share_3_26 <= 0
 only_if_open_3_27: - open_3 + share_3_27 <= 0
 only_if_open_3_28: - open_3 + share_3_28 <= 0
 only_if_open_3_29: - open_3 + share_3_29 <= 0
 only_if_open_3_30: - open_3 + share_3_30 <= 0
 only_if_open_3_31: - open_3 + share_3_31 <= 0
 only_if_open_3_32: - open_3 + share_3_32 <= 0
 only_if_open_3_33: - open_3 + share_3_33 <= 0
 only_if_open_3_34: - open_3 + share_3_34 <= 0
 only_if_open_3_35: - open_3 + share_3_35 <= 0
 only_if_open_3_36: - open_3 + share_3_36 <= 0
 only_if_open_3_37: - open_3 + share_3_37 <= 0
 only_if_open_3_38: - open_3 + share_3_38 <= 0
 only_if_open_3_39: - open_3 + share_3_39 <= 0
 only_if_open_3_40: - open_3 + share_3_40 <= 0
 only_if_open_3_41: - open_3 + share_3_41 <= 0
 only_if_open_3_42: - open_3 + share_3_42 <= 0
 only_if_open_3_43: - open_3 + share_3_43 <= 0
 only_if_open_3_44: - open_3 + share_3_44 <= 0
 only_if_open_3_45: - open_3 + share_3_45 <= 0
 only_if_open_3_46: - open_3 + share_3_46 <= 0
 only_if_open_3_47: - open_3 + share_3_47 <= 0
 only_if_open_3_48: - open_3 + share_3_48 <= 0
 only_if_open_3_49: - open_3 + share_3_49 <= 0
 only_if_open_3_50: - open_3 + share_3_50 <= 0
 only_if_open_3_51: - open_3 + share_3_51 <= 0
 only_if_open_3_52: - open_3 + share_3_52 <= 0
 only_if_open_3_53: - open_3 + share_3_53 <= 0
 only_if_open_3_54: - open_3 + share_3_54 <= 0
 capacity_4: - 302 open_4 + 34 share_4_1 + 13 share_4_2 + 27 share_4_3 + 23 share_4_4 + 30 share_4_5 + 13 share_4_6 + 9 share_4_7 + 14 share_4_8 + 25 share_4_9 + 19 share_4_10 + 23 share_4_11
 + 18 share_4_12 + 34 share_4_13 + 7 share_4_14 + 21 share_4_15 + 34 share_4_16 + 19 share_4_17 + 6 share_4_18 + 26 share_4_19 + 35 share_4_20 + 12 share_4_21 + 28 share_4_22 + 7 share_4_23
 + 27 share_4_24 + 30 share_4_25 + 33 share_4_26 + 9 share_4_27 + 12 share_4_28 + 25 share_4_29 + 16 share_4_30 + 5 share_4_31 + 11 share_4_32 + 22 share_4_33 + 32 share_4_34 + 30 share_4_35
 + 6 share_4_36 + 7 share_4_37 + 10 share_4_38 + 22 share_4_39 + 13 share_4_40 + 33 share_4_41 + 9 share_4_42 + 9 share_4_43 + 5 share_4_44 + 23 share_4_45 + 9 share_4_46 + 7 share_4_47 + 7 share_4_48
 + 35 share_4_49 + 28 share_4_50 + 13 share_4_51 + 29 share_4_52 + 8 share_4_53 + 21 share_4_54 <= 0
 only_if_open_4_1: - open_4 + share_4_1 <= 0
 only_if_open_4_2: - open_4 + share_4_2 <= 0
 only_if_open_4_3: - open_4 + share_4_3 <= 0
 only_if_open_4_4: - open_4 + share_4_4 <= 0
 only_if_open_4_5: - open_4 + share_4_5 <= 0
 only_if_open_4_6: - open_4 + share_4_6 <= 0
 only_if_open_4_7: - open_4 + share_4_7 <= 0
 only_if_open_4_8: - open_4 + share_4_8 <= 0
 only_if_open_4_9: - open_4 + share_4_9 <= 0
 only_if_open_4_10: - open_4 + share_4_10 <= 0
 only_if_open_4_11: - open_4 + share_4_11 <= 0
 only_if_open_4_12: - open_4 + share_4_12 <= 0
 only_if_open_4_13: - open_4 + share_4_13 <= 0
 only_if_open_4_14: - open_4 + share_4_14 <= 0
 only_if_open_4_15: - open_4 + share_4_15 <= 0
 only_if_open_4_16: - open_4 + share_4_16 <= 0
 only_if_open_4_17: - open_4 + share_4_17 <= 0
 only_if_open_4_18: - open_4 + share_4_18 <= 0
 only_if_open_4_19: - open_4 + share_4_19 <= 0
 only_if_open_4_20: - open_4 + share_4_20 <= 0
 only_if_open_4_21: - open_4 + share_4_21 <= 0
 only_if_open_4_22: - open_4 + share_4_22 <= 0
 only_if_open_4_23: - open_4 + share_4_23 <= 0
 only_if_open_4_24: - open_4 + share_4_24 <= 0
 only_if_open_4_25: - open_4 + share_4_25 <= 0
 only_if_open_4_26: - open_4 + share_4_26 <= 0
 only_if_open_4_27: - open_4 + share_4_27 <= 0
 only_if_open_4_28: - open_4 + share_4_28 <= 0
 only_if_open_4_29: - open_4 + share_4_29 <= 0
 only_if_open_4_30: - open_4 + share_4_30 <= 0
 only_if_open_4_31: - open_4 + share_4_31 <= 0
 only_if_open_4_32: - open_4 + share_4_32 <= 0
 only_if_open_4_33: - open_4 + share_4_33 <= 0
 only_if_open_4_34: - open_4 + share_4_34 <= 0
 only_if_open_4_35: - open_4 + share_4_35 <= 0
 only_if_open_4_36: - open_4 + share_4_36 <= 0
 only_if_open_4_37: - open_4 + share_4_37 <= 0
 only_if_open_4_38: - open_4 + share_4_38 <= 0
 only_if_open_4_39: - open_4 + share_4_39 <= 0
 only_if_open_4_40: - open_4 + share_4_40 <= 0
 only_if_open_4_41: - open_4 + share_4_41 <= 0
 only_if_open_4_42: - open_4 + share_4_42 <= 0
 only_if_open_4_43: - open_4 + share_4_43 <= 0
 only_if_open_4_44: - open_4 + share_4_44 <= 0
 only_if_open_4_45: - open_4 + share_4_45 <= 0
 only_if_open_4_46: - open_4 + share_4_46 <= 0
 only_if_open_4_47: - open_4 + share_4_47 <= 0
 only_if_open_4_48: - open_4 + share_4_48 <= 0
 only_if_open_4_49: - open_4 + share_4_49 <= 0
 only_if_open_4_50: - open_4 + share_4_50 <= 0
 only_if_open_4_51: - open_4 + share_4_51 <= 0
 only_if_open_4_52: - open_4 + share_4_52 <= 0
 only_if_open_4_53: - open_4 + share_4_53 <= 0
 only_if_open_4_54: - open_4 + share_4_54 <= 0
 capacity_5: - 98 open_5 + 34 share_5_1 + 13 share_5_2 + 27 share_5_3 + 23 share_5_4 + 30 share_5_5 + 13 share_5_6 + 9 share_5_7 + 14 share_5_8 + 25 share_5_9 + 19 share_5_10 + 23 share_5_11
 + 18 share_5_12 + 34 share_5_13 + 7 share_5_14 + 21 share_5_15 + 34 share_5_16 + 19 share_5_17 + 6 share_5_18 + 26 share_5_19 + 35 share_5_20 + 12 share_5_21 + 28 share_5_22 + 7 share_5_23
 + 27 share_5_24 + 30 share_5_25 + 33 share_5_26 + 9 share_5_27 + 12 share_5_28 + 25 share_5_29 + 16 share_5_30 + 5 share_5_31 + 11 share_5_32 + 22 share_5_33 + 32 share_5_34 + 30 share_5_35
 + 6 share_5_36 + 7 share_5_37 + 10 share_5_38 + 22 share_5_39 + 13 share_5_40 + 33 share_5_41 + 9 share_5_42 + 9 share_5_43 + 5 share_5_44 + 23 share_5_45 + 9 share_5_46 + 7 share_5_47 + 7 share_5_48
 + 35 share_5_49 + 28 share_5_50 + 13 share_5_51 + 29 share_5_52 + 8 share_5_53 + 21 share_5_54 <= 0
 only_if_open_5_1: - open_5 + share_5_1 <= 0
 only_if_open_5_2: - open_5 + share_5_2 <= 0
 only_if_open_5_3: - open_5 + share_5_3 <= 0
 only_if_open_5_4: - open_5 + share_5_4 <= 0
 only_if_open_5_5: - open_5 + share_5_5 <= 0
 only_if_open_5_6: - open_5 + share_5_6 <= 0
 only_if_open_5_7: - open_5 + share_5_7 <= 0
 only_if_open_5_8: - open_5 + share_5_8 <= 0
 only_if_open_5_9: - open_5 + share_5_9 <= 0
 only_if_open_5_10: - open_5 + share_5_10 <= 0
 only_if_open_5_11: - open_5 + share_5_11 <= 0
 only_if_open_5_12: - open_5 + share_5_12 <= 0
 only_if_open_5_13: - open_5 + share_5_13 <= 0
 only_if_open_5_14: - open_5 + share_5_14 <= 0
 only_if_open_5_15: - open_5 + share_5_15 <= 0
 only_if_open_5_16: - open_5 + share_5_16 <= 0
 only_if_open_5_17: - open_5 + share_5_17 <= 0
 only_if_open_5_18: - open_5 + share_5_18 <= 0
 only_if_open_5_19: - open_5 + share_5_19 <= 0
 only_if_open_5_20: - open_5 + share_5_20 <= 0
 only_if_open_5_21: - open_5 + share_5_21 <= 0
 only_if_open_5_22: - open_5 + share_5_22 <= 0
 only_if_open_5_23: - open_5 + share_5_23 <= 0
 only_if_open_5_24: - open_5 + share_5_24 <= 0
 only_if_open_5_25: - open_5 + share_5_25 <= 0
 only_if_open_5_26: - open_5 + share_5_26 <= 0
 only_if_open_5_27: - open_5 + share_5_27 <= 0
 only_if_open_5_28: - open_5 + share_5_28 <= 0
 only_if_open_5_29: - open_5 + share_5_29 <= 0
 only_if_open_5_30: - open_5 + share_5_30 <= 0
 only_if_open_5_31: - open_5 + share_5_31 <= 0
 only_if_open_5_32: - open_5 + share_5_32 <= 0
 only_if_open_5_33: - open_5 + share_5_33 <= 0
 only_if_open_5_34: - open_5 + share_5_34 <= 0
 only_if_open_5_35: - open_5 + share_5_35 <= 0
 only_if_open_5_36: - open_5 + share_5_36 <= 0
 only_if_open_5_37: - open_5 + share_5_37 <= 0
 only_if_open_5_38: - open_5 + share_5_38 <= 0
 only_if_open_5_39: - open_5 + share_5_39 <= 0
 only_if_open_5_40: - open_5 + share_5_40 <= 0
 only_if_open_5_41: - open_5 + share_5_41 <= 0
 only_if_open_5_42: - open_5 + share_5_42 <= 0
 only_if_open_5_43: - open_5 + share_5_43 <= 0
 only_if_open_5_44: - open_5 + share_5_44 <= 0
 only_if_open_5_45: - open_5 + share_5_45 <= 0
 only_if_open_5_46: - open_5 + share_5_46 <= 0
 only_if_open_5_47: - open_5 + share_5_47 <= 0
 only_if_open_5_48: - open_5 + share_5_48 <= 0
 only_if_open_5_49: - open_5 + share_5_49 <= 0
 only_if_open_5_50: - open_5 + share_5_50 <= 0
 only_if_open_5_51: - open_5 + share_5_51 <= 0
 only_if_open_5_52: - open_5 + share_5_52 <= 0
 only_if_open_5_53: - open_5 + share_5_53 <= 0
 only_if_open_5_54: - open_5 + share_5_54 <= 0
 capacity_6: - 373 open_6 + 34 share_6_1 + 13 share_6_2 + 27 share_6_3 + 23 share_6_4 + 30 share_6_5 + 13 share_6_6 + 9 share_6_7 + 14 share_6_8 + 25 share_6_9 + 19 share_6_10 + 23 share_6_11
 + 18 share_6_12 + 34 share_6_13 + 7 share_6_14 + 21 share_6_15 + 34 share_6_16 + 19 share_6_17 + 6 share_6_18 + 26 share_6_19 + 35 share_6_20 + 12 share_6_21 + 28 share_6_22 + 7 share_6_23
 + 27 share_6_24 + 30 share_6_25 + 33 share_6_26 + 9 share_6_27 + 12 share_6_28 + 25 share_6_29 + 16 share_6_30 + 5 share_6_31 + 11 share_6_32 + 22 share_6_33 + 32 share_6_34 + 30 share_6_35
 + 6 share_6_36 + 7 share_6_37 + 10 share_6_38 + 22 share_6_39 + 13 share_6_40 + 33 share_6_41 + 9 share_6_42 + 9 share_6_43 + 5 share_6_44 + 23 share_6_45 + 9 share_6_46 + 7 share_6_47 + 7 share_6_48
 + 35 share_6_49 + 28 share_6_50 + 13 share_6_51 + 29 share_6_52 + 8 share_6_53 + 21 share_6_54 <= 0
 only_if_open_6_1: - open_6 + share_6_1 <= 0
 only_if_open_6_2: - open_6 + share_6_2 <= 0
 only_if_open_6_3: - open_6 + share_6_3 <= 0
 only_if_open_6_4: - open_6 + share_6_4 <= 0
 only_if_open_6_5: - open_6 + share_6_5 <= 0
 only_if_open_6_6: - open_6 + share_6_6 <= 0
 only_if_open_6_7: - open_6 + share_6_7 <= 0
 only_if_open_6_8: - open_6 + share_6_8 <= 0
 only_if_open_6_9: - open_6 + share_6_9 <= 0
 only_if_open_6_10: - open_6 + share_6_10 <= 0
 only_if_open_6_11: - open_6 + share_6_11 <= 0
 only_if_open_6_12: - open_6 + share_6_12 <= 0
 only_if_open_6_13: - open_6 + share_6_13 <= 0
 only_if_open_6_14: - open_6 + share_6_14 <= 0
 only_if_open_6_15: - open_6 + share_6_15 <= 0
 only_if_open_6_16: - open_6 + share_6_16 <= 0
 only_if_open_6_17: - open_6 + share_6_17 <= 0
 only_if_open_6_18: - open_6 + share_6_18 <= 0
 only_if_open_6_19: - open_6 + share_6_19 <= 0
 only_if_open_6_20: - open_6 + share_6_20 <= 0
 only_if_open_6_21: - open_6 + share_6_21 <= 0
 only_if_open_6_22: - open_6 + share_6_22 <= 0
 only_if_open_6_23: - open_6 + share_6_23 <= 0
 only_if_open_6_24: - open_6 + share_6_24 <= 0
 only_if_open_6_25: - open_6 + share_6_25 <= 0
 only_if_open_6_26: - open_6 + share_6_26 <= 0
 only_if_open_6_27: - open_6 + share_6_27 <= 0
 only_if_open_6_28: - open_6 + share_6_28 <= 0
 only_if_open_6_29: - open_6 + share_6_29 <= 0
 only_if_open_6_30: - open_6 + share_6_30 <= 0
 only_if_open_6_31: - open_6 + share_6_31 <= 0
 only_if_open_6_32: - open_6 + share_6_32 <= 0
 only_if_open_6_33: - open_6 + share_6_33 <= 0
 only_if_open_6_34: - open_6 + share_6_34 <= 0
 only_if_open_6_35: - open_6 + share_6_35 <= 0
 only_if_open_6_36: - open_6 + share_6_36 <= 0
 only_if_open_6_37: - open_6 + share_6_37 <= 0
 only_if_open_6_38: - open_6 + share_6_38 <= 0
 only_if_open_6_39: - open_6 + share_6_39 <= 0
 only_if_open_6_40: - open_6 + share_6_40 <= 0
 only_if_open_6_41: - open_6 + share_6_41 <= 0
 only_if_open_6_42: - open_6 + share_6_42 <= 0
 only_if_open_6_43: - open_6 + share_6_43 <= 0
 only_if_open_6_44: - open_6 + share_6_44 <= 0
 only_if_open_6_45: - open_6 + share_6_45 <= 0
 only_if_open_6_46: - open_6 + share_6_46 <= 0
 only_if_open_6_47: - open_6 + share_6_47 <= 0
 only_if_open_6_48: - open_6 + share_6_48 <= 0
 only_if_open_6_49: - open_6 + share_6_49 <= 0
 only_if_open_6_50: - open_6 + share_6_50 <= 0
 only_if_open_6_51: - open_6 + share_6_51 <= 0
 only_if_open_6_52: - open_6 + share_6_52 <= 0
 only_if_open_6_53: - open_6 + share_6_53 <= 0
 only_if_open_6_54: - open_6 + share_6_54 <= 0
 capacity_7: - 126 open_7 + 34 share_7_1 + 13 share_7_2 + 27 share_7_3 + 23 share_7_4 + 30 share_7_5 + 13 share_7_6 + 9 share_7_7 + 14 share_7_8 + 25 share_7_9 + 19 share_7_10 + 23 share_7_11
 + 18 share_7_12 + 34 share_7_13 + 7 share_7_14 + 21 share_7_15 + 34 share_7_16 + 19 share_7_17 + 6 share_7_18 + 26 share_7_19 + 35 share_7_20 + 12 share_7_21 + 28 share_7_22 + 7 share_7_23
 + 27 share_7_24 + 30 share_7_25 + 33 share_7_26 + 9 share_7_27 + 12 share_7_28 + 25 share_7_29 + 16 share_7_30 + 5 share_7_31 + 11 share_7_32 + 22 share_7_33 + 32 share_7_34 + 30 share_7_35
 + 6 share_7_36 + 7 share_7_37 + 10 share_7_38 + 22 share_7_39 + 13 share_7_40 + 33 share_7_41 + 9 share_7_42 + 9 share_7_43 + 5 share_7_44 + 23 share_7_45 + 9 share_7_46 + 7 share_7_47 + 7 share_7_48
 + 35 share_7_49 + 28 share_7_50 + 13 share_7_51 + 29 share_7_52 + 8 share_7_53 + 21 share_7_54 <= 0
 only_if_open_7_1: - open_7 + share_7_1 <= 0
 only_if_open_7_2: - open_7 + share_7_2 <= 0
 only_if_open_7_3: - open_7 + share_7_3 <= 0
 only_if_open_7_4: - open_7 + share_7_4 <= 0
 only_if_open_7_5: - open_7 + share_7_5 <= 0
 only_if_open_7_6: - open_7 + share_7_6 <= 0
 only_if_open_7_7: - open_7 + share_7_7 <= 0
 only_if_open_7_8: - open_7 + share_7_8 <= 0
 only_if_open_7_9: - open_7 + share_7_9 <= 0
 only_if_open_7_10: - open_7 + share_7_10 <= 0
 only_if_open_7_11: - open_7 + share_7_11 <= 0
 only_if_open_7_12: - open_7 + share_7_12 <= 0
 only_if_open_7_13: - open_7 + share_7_13 <= 0
 only_if_open_7_14: - open_7 + share_7_14 <= 0
 only_if_open_7_15: - open_7 + share_7_15 <= 0
 only_if_open_7_16: - open_7 + share_7_16 <= 0
 only_if_open_7_17: - open_7 + share_7_17 <= 0
 only_if_open_7_18: - open_7 + share_7_18 <= 0
 only_if_open_7_19: - open_7 + share_7_19 <= 0
 only_if_open_7_20: - open_7 + share_7_20 <= 0
 only_if_open_7_21: - open_7 + share_7_21 <= 0
 only_if_open_7_22: - open_7 + share_7_22 <= 0
 only_if_open_7_23: - open_7 + share_7_23 <= 0
 only_if_open_7_24: - open_7 + share_7_24 <= 0
 only_if_open_7_25: - open_7 + share_7_25 <= 0
 only_if_open_7_26: - open_7 + share_7_26 <= 0
 only_if_open_7_27: - open_7 + share_7_27 <= 0
 only_if_open_7_28: - open_7 + share_7_28 <= 0
 only_if_open_7_29: - open_7 + share_7_29 <= 0
 only_if_open_7_30: - open_7 + share_7_30 <= 0
 only_if_open_7_31: - open_7 + share_7_31 <= 0
 only_if_open_7_32: - open_7 + share_7_32 <= 0
 only_if_open_7_33: - open_7 + share_7_33 <= 0
 only_if_open_7_34: - open_7 + share_7_34 <= 0
 only_if_open_7_35: - open_7 + share_7_35 <= 0
 only_if_open_7_36: - open_7 + share_7_36 <= 0
 only_if_open_7_37: - open_7 + share_7_37 <= 0
 only_if_open_7_38: - open_7 + share_7_38 <= 0
 only_if_open_7_39: - open_7 + share_7_39 <= 0
 only_if_open_7_40: - open_7 + share_7_40 <= 0
 only_if_open_7_41: - open_7 + share_7_41 <= 0
 only_if_open_7_42: - open_7 + share_7_42 <= 0
 only_if_open_7_43: - open_7 + share_7_43 <= 0
 only_if_open_7_44: - open_7 + share_7_44 <= 0
 only_if_open_7_45: - open_7 + share_7_45 <= 0
 only_if_open_7_46: - open_7 + share_7_46 <= 0
 only_if_open_7_47: - open_7 + share_7_47 <= 0
 only_if_open_7_48: - open_7 + share_7_48 <= 0
 only_if_open_7_49: - open_7 + share_7_49 <= 0
 only_if_open_7_50: - open_7 + share_7_50 <= 0
 only_if_open_7_51: - open_7 + share_7_51 <= 0
 only_if_open_7_52: - open_7 + share_7_52 <= 0
 only_if_open_7_53: - open_7 + share_7_53 <= 0
 only_if_open_7_54: - open_7 + share_7_54 <= 0
 capacity_8: - 189 open_8 + 34 share_8_1 + 13 share_8_2 + 27 share_8_3 + 23 share_8_4 + 30 share_8_5 + 13 share_8_6 + 9 share_8_7 + 14 share_8_8 + 25 share_8_9 + 19 share_8_10 + 23 share_8_11
 + 18 share_8_12 + 34 share_8_13 + 7 share_8_14 + 21 share_8_15 + 34 share_8_16 + 19 share_8_17 + 6 share_8_18 + 26 share_8_19 + 35 share_8_20 + 12 share_8_21 + 28 share_8_22 + 7 share_8_23
 + 27 share_8_24 + 30 share_8_25 + 33 share_8_26 + 9 share_8_27 + 12 share_8_28 + 25 share_8_29 + 16 share_8_30 + 5 share_8_31 + 11 share_8_32 + 22 share_8_33 + 32 share_8_34 + 30 share_8_35
 + 6 share_8_36 + 7 share_8_37 + 10 share_8_38 + 22 share_8_39 + 13 share_8_40 + 33 share_8_41 + 9 share_8_42 + 9 share_8_43 + 5 share_8_44 + 23 share_8_45 + 9 share_8_46 + 7 share_8_47 + 7 share_8_48
 + 35 share_8_49 + 28 share_8_50 + 13 share_8_51 + 29 share_8_52 + 8 share_8_53 + 21 share_8_54 <= 0
 only_if_open_8_1: - open_8 + share_8_1 <= 0
 only_if_open_8_2: - open_8 + share_8_2 <= 0
 only_if_open_8_3: - open_8 + share_8_3 <= 0
 only_if_open_8_4: - open_8 + share_8_4 <= 0
 only_if_open_8_5: - open_8 + share_8_5 <= 0
 only_if_open_8_6: - open_8 + share_8_6 <= 0
 only_if_open_8_7: - open_8 + share_8_7 <= 0
 only_if_open_8_8: - open_8 + share_8_8 <= 0
 only_if_open_8_9: - open_8 + share_8_9 <= 0
 only_if_open_8_10: - open_8 + share_8_10 <= 0
 only_if_open_8_11: - open_8 + share_8_11 <= 0
 only_if_open_8_12: - open_8 + share_8_12 <= 0
 only_if_open_8_13: - open_8 + share_8_13 <= 0
 only_if_open_8_14: - open_8 + share_8_14 <= 0
 only_if_open_8_15: - open_8 + share_8_15 <= 0
 only_if_open_8_16: - open_8 + share_8_16 <= 0
 only_if_open_8_17: - open_8 + share_8_17 <= 0
 only_if_open_8_18: - open_8 + share_8_18 <= 0
 only_if_open_8_19: - open_8 + share_8_19 <= 0
 only_if_open_8_20: - open_8 + share_8_20 <= 0
 only_if_open_8_21: - open_8 + share_8_21 <= 0
 only_if_open_8_22: - open_8 + share_8_22 <= 0
 only_if_open_8_23: - open_8 + share_8_23 <= 0
 only_if_open_8_24: - open_8 + share_8_24 <= 0
 only_if_open_8_25: - open_8 + share_8_25 <= 0
 only_if_open_8_26: - open_8 + share_8_26 <= 0
 only_if_open_8_27: - open_8 + share_8_27 <= 0
 only_if_open_8_28: - open_8 + share_8_28 <= 0
 only_if_open_8_29: - open_8 + share_8_29 <= 0
 only_if_open_8_30: - open_8 + share_8_30 <= 0
 only_if_open_8_31: - open_8 + share_8_31 <= 0
 only_if_open_8_32: - open_8 + share_8_32 <= 0
 only_if_open_8_33: - open_8 + share_8_33 <= 0
 only_if_open_8_34: - open_8 + share_8_34 <= 0
 only_if_open_8_35: - open_8 + share_8_35 <= 0
 only_if_open_8_36: - open_8 + share_8_36 <= 0
 only_if_open_8_37: - open_8 + share_8_37 <= 0
 only_if_open_8_38: - open_8 + share_8_38 <= 0
 only_if_open_8_39: - open_8 + share_8_39 <= 0
 only_if_open_8_40: - open_8 + share_8_40 <= 0
 only_if_open_8_41: - open_8 + share_8_41 <= 0
 only_if_open_8_42: - open_8 + share_8_42 <= 0
 only_if_open_8_43: - open_8 + share_8_43 <= 0
 only_if_open_8_44: - open_8 + share_8_44 <= 0
 only_if_open_8_45: - open_8 + share_8_45 <= 0
 only_if_open_8_46: - open_8 + share_8_46 <= 0
 only_if_open_8_47: - open_8 + share_8_47 <= 0
 only_if_open_8_48: - open_8 + share_8_48 <= 0
 only_if_open_8_49: - open_8 + share_8_49 <= 0
 only_if_open_8_50: - open_8 + share_8_50 <= 0
 only_if_open_8_51: - open_8 + share_8_51 <= 0
 only_if_open_8_52: - open_8 + share_8_52 <= 0
 only_if_open_8_53: - open_8 + share_8_53 <= 0
 only_if_open_8_54: - open_8 + share_8_54 <= 0
 capacity_9: - 244 open_9 + 34 share_9_1 + 13 share_9_2 + 27 share_9_3 + 23 share_9_4 + 30 share_9_5 + 13 share_9_6 + 9 share_9_7 + 14 share_9_8 + 25 share_9_9 + 19 share_9_10 + 23 share_9_11
 + 18 share_9_12 + 34 share_9_13 + 7 share_9_14 + 21 share_9_15 + 34 share_9_16 + 19 share_9_17 + 6 share_9_18 + 26 share_9_19 + 35 share_9_20 + 12 share_9_21 + 28 share_9_22 + 7 share_9_23
 + 27 share_9_24 + 30 share_9_25 + 33 share_9_26 + 9 share_9_27 + 12 share_9_28 + 25 share_9_29 + 16 share_9_30 + 5 share_9_31 + 11 share_9_32 + 22 share_9_33 + 32 share_9_34 + 30 share_9_35
 + 6 share_9_36 + 7 share_9_37 + 10 share_9_38 + 22 share_9_39 + 13 share_9_40 + 33 share_9_41 + 9 share_9_42 + 9 share_9_43 + 5 share_9_44 + 23 share_9_45 + 9 share_9_46 + 7 share_9_47 + 7 share_9_48
 + 35 share_9_49 + 28 share_9_50 + 13 share_9_51 + 29 share_9_52 + 8 share_9_53 + 21 share_9_54 <= 0
 only_if_open_9_1: - open_9 + share_9_1 <= 0
 only_if_open_9_2: - open_9 + share_9_2 <= 0
 only_if_open_9_3: - open_9 + share_9_3 <= 0
 only_if_open_9_4: - open_9 + share_9_4 <= 0
 only_if_open_9_5: - open_9 + share_9_5 <= 0
 only_if_open_9_6: - open_9 + share_9_6 <= 0
 only_if_open_9_7: - open_9 + share_9_7 <= 0
 only_if_open_9_8: - open_9 + share_9_8 <= 0
 only_if_open_9_9: - open_9 + share_9_9 <= 0
 only_if_open_9_10: - open_9 + share_9_10 <= 0
 only_if_open_9_11: - open_9 + share_9_11 <= 0
 only_if_open_9_12: - open_9 + share_9_12 <= 0
 only_if_open_9_13: - open_9 + share_9_13 <= 0
 only_if_open_9_14: - open_9 + share_9_14 <= 0
 only_if_open_9_15: - open_9 + share_9_15 <= 0
 only_if_open_9_16: - open_9 + share_9_16 <= 0
 only_if_open_9_17: - open_9 + share_9_17 <= 0
 only_if_open_9_18: - open_9 + share_9_18 <= 0
 only_if_open_9_19: - open_9 + share_9_19 <= 0
 only_if_open_9_20: - open_9 + share_9_20 <= 0
 only_if_open_9_21: - open_9 + share_9_21 <= 0
 only_if_open_9_22: - open_9 + share_9_22 <= 0
 only_if_open_9_23: - open_9 + share_9_23 <= 0
 only_if_open_9_24: - open_9 + share_9_24 <= 0
 only_if_open_9_25: - open_9 + share_9_25 <= 0
 only_if_open_9_26: - open_9 + share_9_26 <= 0
 only_if_open_9_27: - open_9 + share_9_27 <= 0
 only_if_open_9_28: - open_9 + share_9_28 <= 0
 only_if_open_9_29: - open_9 + share_9_29 <= 0
 only_if_open_9_30: - open_9 + share_9_30 <= 0
 only_if_open_9_31: - open_9 + share_9_31 <= 0
 only_if_open_9_32: - open_9 + share_9_32 <= 0
 only_if_open_9_33: - open_9 + share_9_33 <= 0
 only_if_open_9_34: - open_9 + share_9_34 <= 0
 only_if_open_9_35: - open_9 + share_9_35 <= 0
 only_if_open_9_36: - open_9 + share_9_36 <= 0
 only_if_open_9_37: - open_9 + share_9_37 <= 0
 only_if_open_9_38: - open_9 + share_9_38 <= 0
 only_if_open_9_39: - open_9 + share_9_39 <= 0
 only_if_open_9_40: - open_9 + share_9_40 <= 0
 only_if_open_9_41: - open_9 + share_9_41 <= 0
 only_if_open_9_42: - open_9 + share_9_42 <= 0
 only_if_open_9_43: - open_9 + share_9_43 <= 0
 only_if_open_9_44: - open_9 + share_9_44 <= 0
 only_if_open_9_45: - open_9 + share_9_45 <= 0
 only_if_open_9_46: - open_9 + share_9_46 <= 0
 only_if_open_9_47: - open_9 + share_9_47 <= 0
 only_if_open_9_48: - open_9 + share_9_48 <= 0
 only_if_open_9_49: - open_9 + share_9_49 <= 0
 only_if_open_9_50: - open_9 + share_9_50 <= 0
 only_if_open_9_51: - open_9 + share_9_51 <= 0
 only_if_open_9_52: - open_9 + share_9_52 <= 0
 only_if_open_9_53: - open_9 + share_9_53 <= 0
 only_if_open_9_54: - open_9 + share_9_54 <= 0
 capacity_10: - 250 open_10 + 34 share_10_1 + 13 share_10_2 + 27 share_10_3 + 23 share_10_4 + 30 share_10_5 + 13 share_10_6 + 9 share_10_7 + 14 share_10_8 + 25 share_10_9 + 19 share_10_10
 + 23 share_10_11 + 18 share_10_12 + 34 share_10_13 + 7 share_10_14 + 21 share_10_15 + 34 share_10_16 + 19 share_10_17 + 6 share_10_18 + 26 share_10_19 + 35 share_10_20 + 12 share_10_21
 + 28 share_10_22 + 7 share_10_23 + 27 share_10_24 + 30 share_10_25 + 33 share_10_26 + 9 share_10_27 + 12 share_10_28 + 25 share_10_29 + 16 share_10_30 + 5 share_10_31 + 11 share_10_32 + 22 share_10_33
 + 32 share_10_34 + 30 share_10_35 + 6 share_10_36 + 7 share_10_37 + 10 share_10_38 + 22 share_10_39 + 13 share_10_40 + 33 share_10_41 + 9 share_10_42 + 9 share_10_43 + 5 share_10_44 + 23 share_10_45
 + 9 share_10_46 + 7 share_10_47 + 7 share_10_48 + 35 share_10_49 + 28 share_10_50 + 13 share_10_51 + 29 share_10_52 + 8 share_10_53 + 21 share_10_54 <= 0
 only_if_open_10_1: - open_10 + share_10_1 <= 0
 only_if_open_10_2: - open_10 + share_10_2 <= 0
 only_if_open_10_3: - open_10 + share_10_3 <= 0
 only_if_open_10_4: - open_10 + share_10_4 <= 0
 only_if_open_10_5: - open_10 + share_10_5 <= 0
 only_if_open_10_6: - open_10 + share_10_6 <= 0
 only_if_open_10_7: - open_10 + share_10_7 <= 0
 only_if_open_10_8: - open_10 + share_10_8 <= 0
 only_if_open_10_9: - open_10 + share_10_9 <= 0
 only_if_open_10_10: - open_10 + share_10_10 <= 0
 only_if_open_10_11: - open_10 + share_10_11 <= 0
 only_if_open_10_12: - open_10 + share_10_12 <= 0
 only_if_open_10_13: - open_10 + share_10_13 <= 0
 only_if_open_10_14: - open_10 + share_10_14 <= 0
 only_if_open_10_15: - open_10 + share_10_15 <= 0
 only_if_open_10_16: - open_10 + share_10_16 <= 0
 only_if_open_10_17: - open_10 + share_10_17 <= 0
 only_if_open_10_18: - open_10 + share_10_18 <= 0
 only_if_open_10_19: - open_10 + share_10_19 <= 0
 only_if_open_10_20: - open_10 + share_10_20 <= 0
 only_if_open_10_21: - open_10 + share_10_21 <= 0
 only_if_open_10_22: - open_10 + share_10_22 <= 0
 only_if_open_10_23: - open_10 + share_10_23 <= 0
 only_if_open_10_24: - open_10 + share_10_24 <= 0
 only_if_open_10_25: - open_10 + share_10_25 <= 0
 only_if_open_10_26: - open_10 + share_10_26 <= 0
 only_if_open_10_27: - open_10 + share_10_27 <= 0
 only_if_open_10_28: - open_10 + share_10_28 <= 0
 only_if_open_10_29: - open_10 + share_10_29 <= 0
 only_if_open_10_30: - open_10 + share_10_30 <= 0
 only_if_open_10_31: - open_10 + share_10_31 <= 0
 only_if_open_10_32: - open_10 + share_10_32 <= 0
 only_if_open_10_33: - open_10 + share_10_33 <= 0
 only_if_open_10_34: - open_10 + share_10_34 <= 0
 only_if_open_10_35: - open_10 + share_10_35 <= 0
 only_if_open_10_36: - open_10 + share_10_36 <= 0
 only_if_open_10_37: - open_10 + share_10_37 <= 0
 only_if_open_10_38: - open_10 + share_10_38 <= 0
 only_if_open_10_39: - open_10 + share_10_39 <= 0
 only_if_open_10_40: - open_10 + share_10_40 <= 0
 only_if_open_10_41: - open_10 + share_10_41 <= 0
 only_if_open_10_42: - open_10 + share_10_42 <= 0
 only_if_open_10_43: - open_10 + share_10_43 <= 0
 only_if_open_10_44: - open_10 + share_10_44 <= 0
 only_if_open_10_45: - open_10 + share_10_45 <= 0
 only_if_open_10_46: - open_10 + share_10_46 <= 0
 only_if_open_10_47: - open_10 + share_10_47 <= 0
 only_if_open_10_48: - open_10 + share_10_48 <= 0
 only_if_open_10_49: - open_10 + share_10_49 <= 0
 only_if_open_10_50: - open_10 + share_10_50 <= 0
 only_if_open_10_51: - open_10 + share_10_51 <= 0
 only_if_open_10_52: - open_10 + share_10_52 <= 0
 only_if_open_10_53: - open_10 + share_10_53 <= 0
 only_if_open_10_54: - open_10 + share_10_54 <= 0
 capacity_11: - 147 open_11 + 34 share_11_1 + 13 share_11_2 + 27 share_11_3 + 23 share_11_4 + 30 share_11_5 + 13 share_11_6 + 9 share_11_7 + 14 share_11_8 + 25 share_11_9 + 19 share_11_10
 + 23 share_11_11 + 18 share_11_12 + 34 share_11_13 + 7 share_11_14 + 21 share_11_15 + 34 share_11_16 + 19 share_11_17 + 6 share_11_18 + 26 share_11_19 + 35 share_11_20 + 12 share_11_21
 + 28 share_11_22 + 7 share_11_23 + 27 share_11_24 + 30 share_11_25 + 33 share_11_26 + 9 share_11_27 + 12 share_11_28 + 25 share_11_29 + 16 share_11_30 + 5 share_11_31 + 11 share_11_32 + 22 share_11_33
 + 32 share_11_34 + 30 share_11_35 + 6 share_11_36 + 7 share_11_37 + 10 share_11_38 + 22 share_11_39 + 13 share_11_40 + 33 share_11_41 + 9 share_11_42 + 9 share_11_43 + 5 share_11_44 + 23 share_11_45
 + 9 share_11_46 + 7 share_11_47 + 7 share_11_48 + 35 share_11_49 + 28 share_11_50 + 13 share_11_51 + 29 share_11_52 + 8 share_11_53 + 21 share_11_54 <= 0
 only_if_open_11_1: - open_11 + share_11_1 <= 0
 only_if_open_11_2: - open_11 + share_11_2 <= 0
 only_if_open_11_3: - open_11 + share_11_3 <= 0
 only_if_open_11_4: - open_11 + share_11_4 <= 0
 only_if_open_11_5: - open_11 + share_11_5 <= 0
 only_if_open_11_6: - open_11 + share_11_6 <= 0
 only_if_open_11_7: - open_11 + share_11_7 <= 0
 only_if_open_11_8: - open_11 + share_11_8 <= 0
 only_if_open_11_9: - open_11 + share_11_9 <= 0
 only_if_open_11_10: - open_11 + share_11_10 <= 0
 only_if_open_11_11: - open_11 + share_11_11 <= 0
 only_if_open_11_12: - open_11 + share_11_12 <= 0
 only_if_open_11_13: - open_11 + share_11_13 <= 0
 only_if_open_11_14: - open_11 + share_11_14 <= 0
 only_if_open_11_15: - open_11 + share_11_15 <= 0
 only_if_open_11_16: - open_11 + share_11_16 <= 0
 only_if_open_11_17: - open_11 + share_11_17 <= 0
 only_if_open_11_18: - open_11 + share_11_18 <= 0
 only_if_open_11_19: - open_11 + share_11_19 <= 0
 only_if_open_11_20: - open_11 + share_11_20 <= 0
 only_if_open_11_21: - open_11 + share_11_21 <= 0
 only_if_open_11_22: - open_11 + share_11_22 <= 0
 only_if_open_11_23: - open_11 + share_11_23 <= 0
 only_if_open_11_24: - open_11 + share_11_24 <= 0
 only_if_open_11_25: - open_11 + share_11_25 <= 0
 only_if_open_11_26: - open_11 + share_11_26 <= 0
 only_if_open_11_27: - open_11 + share_11_27 <= 0
 only_if_open_11_28: - open_11 + share_11_28 <= 0
 only_if_open_11_29: - open_11 + share_11_29 <= 0
 only_if_open_11_30: - open_11 + share_11_30 <= 0
 only_if_open_11_31: - open_11 + share_11_31 <= 0
 only_if_open_11_32: - open_11 + share_11_32 <= 0
 only_if_open_11_33: - open_11 + share_11_33 <= 0
 only_if_open_11_34: - open_11 + share_11_34 <= 0
 only_if_open_11_35: - open_11 + share_11_35 <= 0
 only_if_open_11_36: - open_11 + share_11_36 <= 0
 only_if_open_11_37: - open_11 + share_11_37 <= 0
 only_if_open_11_38: - open_11 + share_11_38 <= 0
 only_if_open_11_39: - open_11 + share_11_39 <= 0
 only_if_open_11_40: - open_11 + share_11_40 <= 0
 only_if_open_11_41: - open_11 + share_11_41 <= 0
 only_if_open_11_42: - open_11 + share_11_42 <= 0
 only_if_open_11_43: - open_11 + share_11_43 <= 0
 only_if_open_11_44: - open_11 + share_11_44 <= 0
 only_if_open_11_45: - open_11 + share_11_45 <= 0
 only_if_open_11_46: - open_11 + share_11_46 <= 0
 only_if_open_11_47: - open_11 + share_11_47 <= 0
 only_if_open_11_48: - open_11 + share_11_48 <= 0
 only_if_open_11_49: - open_11 + share_11_49 <= 0
 only_if_open_11_50: - open_11 + share_11_50 <= 0
 only_if_open_11_51: - open_11 + share_11_51 <= 0
 only_if_open_11_52: - open_11 + share_11_52 <= 0
 only_if_open_11_53: - open_11 + share_11_53 <= 0
 only_if_open_11_54: - open_11 + share_11_54 <= 0
 capacity_12: - 171 open_12 + 34 share_12_1 + 13 share_12_2 + 27 share_12_3 + 23 share_12_4 + 30 share_12_5 + 13 share_12_6 + 9 share_12_7 + 14 share_12_8 + 25 share_12_9 + 19 share_12_10
 + 23 share_12_11 + 18 share_12_12 + 34 share_12_13 + 7 share_12_14 + 21 share_12_15 + 34 share_12_16 + 19 share_12_17 + 6 share_12_18 + 26 share_12_19 + 35 share_12_20 + 12 share_12_21
 + 28 share_12_22 + 7 share_12_23 + 27 share_12_24 + 30 share_12_25 + 33 share_12_26 + 9 share_12_27 + 12 share_12_28 + 25 share_12_29 + 16 share_12_30 + 5 share_12_31 + 11 share_12_32 + 22 share_12_33
 + 32 share_12_34 + 30 share_12_35 + 6 share_12_36 + 7 share_12_37 + 10 share_12_38 + 22 share_12_39 + 13 share_12_40 + 33 share_12_41 + 9 share_12_42 + 9 share_12_43 + 5 share_12_44 + 23 share_12_45
 + 9 share_12_46 + 7 share_12_47 + 7 share_12_48 + 35 share_12_49 + 28 share_12_50 + 13 share_12_51 + 29 share_12_52 + 8 share_12_53 + 21 share_12_54 <= 0
 only_if_open_12_1: - open_12 + share_12_1 <= 0
 only_if_open_12_2: - open_12 + share_12_2 <= 0
 only_if_open_12_3: - open_12 + share_12_3 <= 0
 only_if_open_12_4: - open_12 + share_12_4 <= 0
 only_if_open_12_5: - open_12 + share_12_5 <= 0
 only_if_open_12_6: - open_12 + share_12_6 <= 0
 only_if_open_12_7: - open_12 + share_12_7 <= 0
 only_if_open_12_8: - open_12 + share_12_8 <= 0
 only_if_open_12_9: - open_12 + share_12_9 <= 0
 only_if_open_12_10: - open_12 + share_12_10 <= 0
 only_if_open_12_11: - open_12 + share_12_11 <= 0
 only_if_open_12_12: - open_12 + share_12_12 <= 0
 only_if_open_12_13: - open_12 + share_12_13 <= 0
 only_if_open_12_14: - open_12 + share_12_14 <= 0
 only_if_open_12_15: - open_12 + share_12_15 <= 0
 only_if_open_12_16: - open_12 + share_12_16 <= 0
 only_if_open_12_17: - open_12 + share_12_17 <= 0
 only_if_open_12_18: - open_12 + share_12_18 <= 0
 only_if_open_12_19: - open_12 + share_12_19 <= 0
 only_if_open_12_20: - open_12 + share_12_20 <= 0
 only_if_open_12_21: - open_12 + share_12_21 <= 0
 only_if_open_12_22: - open_12 + share_12_22 <= 0
 only_if_open_12_23: - open_12 + share_12_23 <= 0
 only_if_open_12_24: - open_12 + share_12_24 <= 0
 only_if_open_12_25: - open_12 + share_12_25 <= 0
 only_if_open_12_26: - open_12 + share_12_26 <= 0
 only_if_open_12_27: - open_12 + share_12_27 <= 0
 only_if_open_12_28: - open_12 + share_12_28 <= 0
 only_if_open_12_29: - open_12 + share_12_29 <= 0
 only_if_open_12_30: - open_12 + share_12_30 <= 0
 only_if_open_12_31: - open_12 + share_12_31 <= 0
 only_if_open_12_32: - open_12 + share_12_32 <= 0
 only_if_open_12_33: - open_12 + share_12_33 <= 0
 only_if_open_12_34: - open_12 + share_12_34 <= 0
 only_if_open_12_35: - open_12 + share_12_35 <= 0
 only_if_open_12_36: - open_12 + share_12_36 <= 0
 only_if_open_12_37: - open_12 + share_12_37 <= 0
 only_if_open_12_38: - open_12 + share_12_38 <= 0
 only_if_open_12_39: - open_12 + share_12_39 <= 0
 only_if_open_12_40: - open_12 + share_12_40 <= 0
 only_if_open_12_41: - open_12 + share_12_41 <= 0
 only_if_open_12_42: - open_12 + share_12_42 <= 0
 only_if_open_12_43: - open_12 + share_12_43 <= 0
 only_if_open_12_44: - open_12 + share_12_44 <= 0
 only_if_open_12_45: - open_12 + share_12_45 <= 0
 only_if_open_12_46: - open_12 + share_12_46 <= 0
 only_if_open_12_47: - open_12 + share_12_47 <= 0
 only_if_open_12_48: - open_12 + share_12_48 <= 0
 only_if_open_12_49: - open_12 + share_12_49 <= 0
 only_if_open_12_50: - open_12 + share_12_50 <= 0
 only_if_open_12_51: - open_12 + share_12_51 <= 0
 only_if_open_12_52: - open_12 + share_12_52 <= 0
 only_if_open_12_53: - open_12 + share_12_53 <= 0
 only_if_open_12_54: - open_12 + share_12_54 <= 0
 capacity_13: - 267 open_13 + 34 share_13_1 + 13 share_13_2 + 27 share_13_3 + 23 share_13_4 + 30 share_13_5 + 13 share_13_6 + 9 share_13_7 + 14 share_13_8 + 25 share_13_9 + 19 share_13_10
 + 23 share_13_11 + 18 share_13_12 + 34 share_13_13 + 7 share_13_14 + 21 share_13_15 + 34 share_13_16 + 19 share_13_17 + 6 share_13_18 + 26 share_13_19 + 35 share_13_20 + 12 share_13_21
 + 28 share_13_22 + 7 share_13_23 + 27 share_13_24 + 30 share_13_25 + 33 share_13_26 + 9 share_13_27 + 12 share_13_28 + 25 share_13_29 + 16 share_13_30 + 5 share_13_31 + 11 share_13_32 + 22 share_13_33
 + 32 share_13_34 + 30 share_13_35 + 6 share_13_36 + 7 share_13_37 + 10 share_13_38 + 22 share_13_39 + 13 share_13_40 + 33 share_13_41 + 9 share_13_42 + 9 share_13_43 + 5 share_13_44 + 23 share_13_45
 + 9 share_13_46 + 7 share_13_47 + 7 share_13_48 + 35 share_13_49 + 28 share_13_50 + 13 share_13_51 + 29 share_13_52 + 8 share_13_53 + 21 share_13_54 <= 0
 only_if_open_13_1: - open_13 + share_13_1 <= 0
 only_if_open_13_2: - open_13 + share_13_2 <= 0
 only_if_open_13_3: - open_13 + share_13_3 <= 0
 only_if_open_13_4: - open_13 + share_13_4 <= 0
 only_if_open_13_5: - open_13 + share_13_5 <= 0
 only_if_open_13_6: - open_13 + share_13_6 <= 0
 only_if_open_13_7: - open_13 + share_13_7 <= 0
 only_if_open_13_8: - open_13 + share_13_8 <= 0
 only_if_open_13_9: - open_13 + share_13_9 <= 0
 only_if_open_13_10: - open_13 + share_13_10 <= 0
 only_if_open_13_11: - open_13 + share_13_11 <= 0
 only_if_open_13_12: - open_13 + share_13_12 <= 0
 only_if_open_13_13: - open_13 + share_13_13 <= 0
 only_if_open_13_14: - open_13 + share_13_14 <= 0
 only_if_open_13_15: - open_13 + share_13_15 <= 0
 only_if_open_13_16: - open_13 + share_13_16 <= 0
 only_if_open_13_17: - open_13 + share_13_17 <= 0
 only_if_open_13_18: - open_13 + share_13_18 <= 0
 only_if_open_13_19: - open_13 + share_13_19 <= 0
 only_if_open_13_20: - open_13 + share_13_20 <= 0
 only_if_open_13_21: - open_13 + share_13_21 <= 0
 only_if_open_13_22: - open_13 + share_13_22 <= 0
 only_if_open_13_23: - open_13 + share_13_23 <= 0
 only_if_open_13_24: - open_13 + share_13_24 <= 0
 only_if_open_13_25: - open_13 + share_13_25 <= 0
 only_if_open_13_26: - open_13 + share_13_26 <= 0
 only_if_open_13_27: - open_13 + share_13_27 <= 0
 only_if_open_13_28: - open_13 + share_13_28 <= 0
 only_if_open_13_29: - open_13 + share_13_29 <= 0
 only_if_open_13_30: - open_13 + share_13_30 <= 0
 only_if_open_13_31: - open_13 + share_13_31 <= 0
 only_if_open_13_32: - open_13 + share_13_32 <= 0
 only_if_open_13_33: - open_13 + share_13_33 <= 0
 only_if_open_13_34: - open_13 + share_13_34 <= 0
 only_if_open_13_35: - open_13 + share_13_35 <= 0
 only_if_open_13_36: - open_13 + share_13_36 <= 0
 only_if_open_13_37: - open_13 + share_13_37 <= 0
 only_if_open_13_38: - open_13 + share_13_38 <= 0
 only_if_open_13_39: - open_13 + share_13_39 <= 0
 only_if_open_13_40: - open_13 + share_13_40 <= 0
 only_if_open_13_41: - open_13 + share_13_41 <= 0
 only_if_open_13_42: - open_13 + share_13_42 <= 0
 only_if_open_13_43: - open_13 + share_13_43 <= 0
 only_if_open_13_44: - open_13 + share_13_44 <= 0
 only_if_open_13_45: - open_13 + share_13_45 <= 0
 only_if_open_13_46: - open_13 + share_13_46 <= 0
 only_if_open_13_47: - open_13 + share_13_47 <= 0
 only_if_open_13_48: - open_13 + share_13_48 <= 0
 only_if_open_13_49: - open_13 + share_13_49 <= 0
 only_if_open_13_50: - open_13 + share_13_50 <= 0
 only_if_open_13_51: - open_13 + share_13_51 <= 0
 only_if_open_13_52: - open_13 + share_13_52 <= 0
 only_if_open_13_53: - open_13 + share_13_53 <= 0
 only_if_open_13_54: - open_13 + share_13_54 <= 0
 capacity_14: - 371 open_14 + 34 share_14_1 + 13 share_14_2 + 27 share_14_3 + 23 share_14_4 + 30 share_14_5 + 13 share_14_6 + 9 share_14_7 + 14 share_14_8 + 25 share_14_9 + 19 share_14_10
 + 23 share_14_11 + 18 share_14_12 + 34 share_14_13 + 7 share_14_14 + 21 share_14_15 + 34 share_14_16 + 19 share_14_17 + 6 share_14_18 + 26 share_14_19 + 35 share_14_20 + 12 share_14_21
 + 28 share_14_22 + 7 share_14_23 + 27 share_14_24 + 30 share_14_25 + 33 share_14_26 + 9 share_14_27 + 12 share_14_28 + 25 share_14_29 + 16 share_14_30 + 5 share_14_31 + 11 share_14_32 + 22 share_14_33
 + 32 share_14_34 + 30 share_14_35 + 6 share_14_36 + 7 share_14_37 + 10 share_14_38 + 22 share_14_39 + 13 share_14_40 + 33 share_14_41 + 9 share_14_42 + 9 share_14_43 + 5 share_14_44 + 23 share_14_45
 + 9 share_14_46 + 7 share_14_47 + 7 share_14_48 + 35 share_14_49 + 28 share_14_50 + 13 share_14_51 + 29 share_14_52 + 8 share_14_53 + 21 share_14_54 <= 0
 only_if_open_14_1: - open_14 + share_14_1 <= 0
 only_if_open_14_2: - open_14 + share_14_2 <= 0
 only_if_open_14_3: - open_14 + share_14_3 <= 0
 only_if_open_14_4: - open_14 + share_14_4 <= 0
 only_if_open_14_5: - open_14 + share_14_5 <= 0
 only_if_open_14_6: - open_14 + share_14_6 <= 0
 only_if_open_14_7: - open_14 + share_14_7 <= 0
 only_if_open_14_8: - open_14 + share_14_8 <= 0
 only_if_open_14_9: - open_14 + share_14_9 <= 0
 only_if_open_14_10: - open_14 + share_14_10 <= 0
 only_if_open_14_11: - open_14 + share_14_11 <= 0
 only_if_open_14_12: - open_14 + share_14_12 <= 0
 only_if_open_14_13: - open_14 + share_14_13 <= 0
 only_if_open_14_14: - open_14 + share_14_14 <= 0
 only_if_open_14_15: - open_14 + share_14_15 <= 0
 only_if_open_14_16: - open_14 + share_14_16 <= 0
 only_if_open_14_17: - open_14 + share_14_17 <= 0
 only_if_open_14_18: - open_14 + share_14_18 <= 0
 only_if_open_14_19: - open_14 + share_14_19 <= 0
 only_if_open_14_20: - open_14 + share_14_20 <= 0
 only_if_open_14_21: - open_14 + share_14_21 <= 0
 only_if_open_14_22: - open_14 + share_14_22 <= 0
 only_if_open_14_23: - open_14 + share_14_23 <= 0
 only_if_open_14_24: - open_14 + share_14_24 <= 0
 only_if_open_14_25: - open_14 + share_14_25 <= 0
 only_if_open_14_26: - open_14 + share_14_26 <= 0
 only_if_open_14_27: - open_14 + share_14_27 <= 0
 only_if_open_14_28: - open_14 + share_14_28 <= 0
 only_if_open_14_29: - open_14 + share_14_29 <= 0
 only_if_open_14_30: - open_14 + share_14_30 <= 0
 only_if_open_14_31: - open_14 + share_14_31 <= 0
 only_if_open_14_32: - open_14 + share_14_32 <= 0
 only_if_open_14_33: - open_14 + share_14_33 <= 0
 only_if_open_14_34: - open_14 + share_14_34 <= 0
 only_if_open_14_35: - open_14 + share_14_35 <= 0
 only_if_open_14_36: - open_14 + share_14_36 <= 0
 only_if_open_14_37: - open_14 + share_14_37 <= 0
 only_if_open_14_38: - open_14 + share_14_38 <= 0
 only_if_open_14_39: - open_14 + share_14_39 <= 0
 only_if_open_14_40: - open_14 + share_14_40 <= 0
 only_if_open_14_41: - open_14 + share_14_41 <= 0
 only_if_open_14_42: - open_14 + share_14_42 <= 0
 only_if_open_14_43: - open_14 + share_14_43 <= 0
 only_if_open_14_44: - open_14 + share_14_44 <= 0
 only_if_open_14_45: - open_14 + share_14_45 <= 0
 only_if_open_14_46: - open_14 + share_14_46 <= 0
 only_if_open_14_47: - open_14 + share_14_47 <= 0
 only_if_open_14_48: - open_14 + share_14_48 <= 0
 only_if_open_14_49: - open_14 + share_14_49 <= 0
 only_if_open_14_50: - open_14 + share_14_50 <= 0
 only_if_open_14_51: - open_14 + share_14_51 <= 0
 only_if_open_14_52: - open_14 + share_14_52 <= 0
 only_if_open_14_53: - open_14 + share_14_53 <= 0
 only_if_open_14_54: - open_14 + share_14_54 <= 0
 capacity_15: - 322 open_15 + 34 share_15_1 + 13 share_15_2 + 27 share_15_3 + 23 share_15_4 + 30 share_15_5 + 13 share_15_6 + 9 share_15_7 + 14 share_15_8 + 25 share_15_9 + 19 share_15_10
 + 23 share_15_11 + 18 share_15_12 + 34 share_15_13 + 7 share_15_14 + 21 share_15_15 + 34 share_15_16 + 19 share_15_17 + 6 share_15_18 + 26 share_15_19 + 35 share_15_20 + 12 share_15_21
 + 28 share_15_22 + 7 share_15_23 + 27 share_15_24 + 30 share_15_25 + 33 share_15_26 + 9 share_15_27 + 12 share_15_28 + 25 share_15_29 + 16 share_15_30 + 5 share_15_31 + 11 share_15_32 + 22 share_15_33
 + 32 share_15_34 + 30 share_15_35 + 6 share_15_36 + 7 share_15_37 + 10 share_15_38 + 22 share_15_39 + 13 share_15_40 + 33 share_15_41 + 9 share_15_42 + 9 share_15_43 + 5 share_15_44 + 23 share_15_45
 + 9 share_15_46 + 7 share_15_47 + 7 share_15_48 + 35 share_15_49 + 28 share_15_50 + 13 share_15_51 + 29 share_15_52 + 8 share_15_53 + 21 share_15_54 <= 0
 only_if_open_15_1: - open_15 + share_15_1 <= 0
 only_if_open_15_2: - open_15 + share_15_2 <= 0
 only_if_open_15_3: - open_15 + share_15_3 <= 0
 only_if_open_15_4: - open_15 + share_15_4 <= 0
 only_if_open_15_5: - open_15 + share_15_5 <= 0
 only_if_open_15_6: - open_15 + share_15_6 <= 0
 only_if_open_15_7: - open_15 + share_15_7 <= 0
 only_if_open_15_8: - open_15 + share_15_8 <= 0
 only_if_open_15_9: - open_15 + share_15_9 <= 0
 only_if_open_15_10: - open_15 + share_15_10 <= 0
 only_if_open_15_11: - open_15 + share_15_11 <= 0
 only_if_open_15_12: - open_15 + share_15_12 <= 0
 only_if_open_15_13: - open_15 + share_15_13 <= 0
 only_if_open_15_14: - open_15 + share_15_14 <= 0
 only_if_open_15_15: - open_15 + share_15_15 <= 0
 only_if_open_15_16: - open_15 + share_15_16 <= 0
 only_if_open_15_17: - open_15 + share_15_17 <= 0
 only_if_open_15_18: - open_15 + share_15_18 <= 0
 only_if_open_15_19: - open_15 + share_15_19 <= 0
 only_if_open_15_20: - open_15 + share_15_20 <= 0
 only_if_open_15_21: - open_15 + share_15_21 <= 0
 only_if_open_15_22: - open_15 + share_15_22 <= 0
 only_if_open_15_23: - open_15 + share_15_23 <= 0
 only_if_open_15_24: - open_15 + share_15_24 <= 0
 only_if_open_15_25: - open_15 + share_15_25 <= 0
 only_if_open_15_26: - open_15 + share_15_26 <= 0
 only_if_open_15_27: - open_15 + share_15_27 <= 0
 only_if_open_15_28: - open_15 + share_15_28 <= 0
 only_if_open_15_29: - open_15 + share_15_29 <= 0
 only_if_open_15_30: - open_15 + share_15_30 <= 0
 only_if_open_15_31: - open_15 + share_15_31 <= 0
 only_if_open_15_32: - open_15 + share_15_32 <= 0
 only_if_open_15_33: - open_15 + share_15_33 <= 0
 only_if_open_15_34: - open_15 + share_15_34 <= 0
 only_if_open_15_35: - open_15 + share_15_35 <= 0
 only_if_open_15_36: - open_15 + share_15_36 <= 0
 only_if_open_15_37: - open_15 + share_15_37 <= 0
 only_if_open_15_38: - open_15 + share_15_38 <= 0
 only_if_open_15_39: - open_15 + share_15_39 <= 0
 only_if_open_15_40: - open_15 + share_15_40 <= 0
 only_if_open_15_41: - open_15 + share_15_41 <= 0
 only_if_open_15_42: - open_15 + share_15_42 <= 0
 only_if_open_15_43: - open_15 + share_15_43 <= 0
 only_if_open_15_44: - open_15 + share_15_44 <= 0
 only_if_open_15_45: - open_15 + share_15_45 <= 0
 only_if_open_15_46: - open_15 + share_15_46 <= 0
 only_if_open_15_47: - open_15 + share_15_47 <= 0
 only_if_open_15_48: - open_15 + share_15_48 <= 0
 only_if_open_15_49: - open_15 + share_15_49 <= 0
 only_if_open_15_50: - open_15 + share_15_50 <= 0
 only_if_open_15_51: - open_15 + share_15_51 <= 0
 only_if_open_15_52: - open_15 + share_15_52 <= 0
 only_if_open_15_53: - open_15 + share_15_53 <= 0
 only_if_open_15_54: - open_15 + share_15_54 <= 0
 capacity_16: - 191 open_16 + 34 share_16_1 + 13 share_16_2 + 27 share_16_3 + 23 share_16_4 + 30 share_16_5 + 13 share_16_6 + 9 share_16_7 + 14 share_16_8 + 25 share_16_9 + 19 share_16_10
 + 23 share_16_11 + 18 share_16_12 + 34 share_16_13 + 7 share_16_14 + 21 share_16_15 + 34 share_16_16 + 19 share_16_17 + 6 share_16_18 + 26 share_16_19 + 35 share_16_20 + 12 share_16_21
 + 28 share_16_22 + 7 share_16_23 + 27 share_16_24 + 30 share_16_25 + 33 share_16_26 + 9 share_16_27 + 12 share_16_28 + 25 share_16_29 + 16 share_16_30 + 5 share_16_31 + 11 share_16_32 + 22 share_16_33
 + 32 share_16_34 + 30 share_16_35 + 6 share_16_36 + 7 share_16_37 + 10 share_16_38 + 22 share_16_39 + 13 share_16_40 + 33 share_16_41 + 9 share_16_42 + 9 share_16_43 + 5 share_16_44 + 23 share_16_45
 + 9 share_16_46 + 7 share_16_47 + 7 share_16_48 + 35 share_16_49 + 28 share_16_50 + 13 share_16_51 + 29 share_16_52 + 8 share_16_53 + 21 share_16_54 <= 0
 only_if_open_16_1: - open_16 + share_16_1 <= 0
 only_if_open_16_2: - open_16 + share_16_2 <= 0
 only_if_open_16_3: - open_16 + share_16_3 <= 0
 only_if_open_16_4: - open_16 + share_16_4 <= 0
 only_if_open_16_5: - open_16 + share_16_5 <= 0
 only_if_open_16_6: - open_16 + share_16_6 <= 0
 only_if_open_16_7: - open_16 + share_16_7 <= 0
 only_if_open_16_8: - open_16 + share_16_8 <= 0
 only_if_open_16_9: - open_16 + share_16_9 <= 0
 only_if_open_16_10: - open_16 + share_16_10 <= 0
 only_if_open_16_11: - open_16 + share_16_11 <= 0
 only_if_open_16_12: - open_16 + share_16_12 <= 0
 only_if_open_16_13: - open_16 + share_16_13 <= 0
 only_if_open_16_14: - open_16 + share_16_14 <= 0
 only_if_open_16_15: - open_16 + share_16_15 <= 0
 only_if_open_16_16: - open_16 + share_16_16 <= 0
 only_if_open_16_17: - open_16 + share_16_17 <= 0
 only_if_open_16_18: - open_16 + share_16_18 <= 0
 only_if_open_16_19: - open_16 + share_16_19 <= 0
 only_if_open_16_20: - open_16 + share_16_20 <= 0
 only_if_open_16_21: - open_16 + share_16_21 <= 0
 only_if_open_16_22: - open_16 + share_16_22 <= 0
 only_if_open_16_23: - open_16 + share_16_23 <= 0
 only_if_open_16_24: - open_16 + share_16_24 <= 0
 only_if_open_16_25: - open_16 + share_16_25 <= 0
 only_if_open_16_26: - open_16 + share_16_26 <= 0
 only_if_open_16_27: - open_16 + share_16_27 <= 0
 only_if_open_16_28: - open_16 + share_16_28 <= 0
 only_if_open_16_29: - open_16 + share_16_29 <= 0
 only_if_open_16_30: - open_16 + share_16_30 <= 0
 only_if_open_16_31: - open_16 + share_16_31 <= 0
 only_if_open_16_32: - open_16 + share_16_32 <= 0
 only_if_open_16_33: - open_16 + share_16_33 <= 0
 only_if_open_16_34: - open_16 + share_16_34 <= 0
 only_if_open_16_35: - open_16 + share_16_35 <= 0
 only_if_open_16_36: - open_16 + share_16_36 <= 0
 only_if_open_16_37: - open_16 + share_16_37 <= 0
 only_if_open_16_38: - open_16 + share_16_38 <= 0
 only_if_open_16_39: - open_16 + share_16_39 <= 0
 only_if_open_16_40: - open_16 + share_16_40 <= 0
 only_if_open_16_41: - open_16 + share_16_41 <= 0
 only_if_open_16_42: - open_16 + share_16_42 <= 0
 only_if_open_16_43: - open_16 + share_16_43 <= 0
 only_if_open_16_44: - open_16 + share_16_44 <= 0
 only_if_open_16_45: - open_16 + share_16_45 <= 0
 only_if_open_16_46: - open_16 + share_16_46 <= 0
 only_if_open_16_47: - open_16 + share_16_47 <= 0
 only_if_open_16_48: - open_16 + share_16_48 <= 0
 only_if_open_16_49: - open_16 + share_16_49 <= 0
 only_if_open_16_50: - open_16 + share_16_50 <= 0
 only_if_open_16_51: - open_16 + share_16_51 <= 0
 only_if_open_16_52: - open_16 + share_16_52 <= 0
 only_if_open_16_53: - open_16 + share_16_53 <= 0
 only_if_open_16_54: - open_16 + share_16_54 <= 0
 capacity_17: - 309 open_17 + 34 share_17_1 + 13 share_17_2 + 27 share_17_3 + 23 share_17_4 + 30 share_17_5 + 13 share_17_6 + 9 share_17_7 + 14 share_17_8 + 25 share_17_9 + 19 share_17_10
 + 23 share_17_11 + 18 share_17_12 + 34 share_17_13 + 7 share_17_14 + 21 share_17_15 + 34 share_17_16 + 19 share_17_17 + 6 share_17_18 + 26 share_17_19 + 35 share_17_20 + 12 share_17_21
 + 28 share_17_22 + 7 share_17_23 + 27 share_17_24 + 30 share_17_25 + 33 share_17_26 + 9 share_17_27 + 12 share_17_28 + 25 share_17_29 + 16 share_17_30 + 5 share_17_31 + 11 share_17_32 + 22 share_17_33
 + 32 share_17_34 + 30 share_17_35 + 6 share_17_36 + 7 share_17_37 + 10 share_17_38 + 22 share_17_39 + 13 share_17_40 + 33 share_17_41 + 9 share_17_42 + 9 share_17_43 + 5 share_17_44 + 23 share_17_45
 + 9 share_17_46 + 7 share_17_47 + 7 share_17_48 + 35 share_17_49 + 28 share_17_50 + 13 share_17_51 + 29 share_17_52 + 8 share_17_53 + 21 share_17_54 <= 0
 only_if_open_17_1: - open_17 + share_17_1 <= 0
 only_if_open_17_2: - open_17 + share_17_2 <= 0
 only_if_open_17_3: - open_17 + share_17_3 <= 0
 only_if_open_17_4: - open_17 + share_17_4 <= 0
 only_if_open_17_5: - open_17 + share_17_5 <= 0
 only_if_open_17_6: - open_17 + share_17_6 <= 0
 only_if_open_17_7: - open_17 + share_17_7 <= 0
 only_if_open_17_8: - open_17 + share_17_8 <= 0
 only_if_open_17_9: - open_17 + share_17_9 <= 0
 only_if_open_17_10: - open_17 + share_17_10 <= 0
 only_if_open_17_11: - open_17 + share_17_11 <= 0
 only_if_open_17_12: - open_17 + share_17_12 <= 0
 only_if_open_17_13: - open_17 + share_17_13 <= 0
 only_if_open_17_14: - open_17 + share_17_14 <= 0
 only_if_open_17_15: - open_17 + share_17_15 <= 0
 only_if_open_17_16: - open_17 + share_17_16 <= 0
 only_if_open_17_17: - open_17 + share_17_17 <= 0
 only_if_open_17_18: - open_17 + share_17_18 <= 0
 only_if_open_17_19: - open_17 + share_17_19 <= 0
 only_if_open_17_20: - open_17 + share_17_20 <= 0
 only_if_open_17_21: - open_17 + share_17_21 <= 0
 only_if_open_17_22: - open_17 + share_17_22 <= 0
 only_if_open_17_23: - open_17 + share_17_23 <= 0
 only_if_open_17_24: - open_17 + share_17_24 <= 0
 only_if_open_17_25: - open_17 + share_17_25 <= 0
 only_if_open_17_26: - open_17 + share_17_26 <= 0
 only_if_open_17_27: - open_17 + share_17_27 <= 0
 only_if_open_17_28: - open_17 + share_17_28 <= 0
 only_if_open_17_29: - open_17 + share_17_29 <= 0
 only_if_open_17_30: - open_17 + share_17_30 <= 0
 only_if_open_17_31: - open_17 + share_17_31 <= 0
 only_if_open_17_32: - open_17 + share_17_32 <= 0
 only_if_open_17_33: - open_17 + share_17_33 <= 0
 only_if_open_17_34: - open_17 + share_17_34 <= 0
 only_if_open_17_35: - open_17 + share_17_35 <= 0
 only_if_open_17_36: - open_17 + share_17_36 <= 0
 only_if_open_17_37: - open_17 + share_17_37 <= 0
 only_if_open_17_38: - open_17 + share_17_38 <= 0
 only_if_open_17_39: - open_17 + share_17_39 <= 0
 only_if_open_17_40: - open_17 + share_17_40 <= 0
 only_if_open_17_41: - open_17 + share_17_41 <= 0
 only_if_open_17_42: - open_17 + share_17_42 <= 0
 only_if_open_17_43: - open_17 + share_17_43 <= 0
 only_if_open_17_44: - open_17 + share_17_44 <= 0
 only_if_open_17_45: - open_17 + share_17_45 <= 0
 only_if_open_17_46: - open_17 + share_17_46 <= 0
 only_if_open_17_47: - open_17 + share_17_47 <= 0
 only_if_open_17_48: - open_17 + share_17_48 <= 0
 only_if_open_17_49: - open_17 + share_17_49 <= 0
 only_if_open_17_50: - open_17 + share_17_50 <= 0
 only_if_open_17_51: - open_17 + share_17_51 <= 0
 only_if_open_17_52: - open_17 + share_17_52 <= 0
 only_if_open_17_53: - open_17 + share_17_53 <= 0
 only_if_open_17_54: - open_17 + share_17_54 <= 0
 capacity_18: - 236 open_18 + 34 share_18_1 + 13 share_18_2 + 27 share_18_3 + 23 share_18_4 + 30 share_18_5 + 13 share_18_6 + 9 share_18_7 + 14 share_18_8 + 25 share_18_9 + 19 share_18_10
 + 23 share_18_11 + 18 share_18_12 + 34 share_18_13 + 7 share_18_14 + 21 share_18_15 + 34 share_18_16 + 19 share_18_17 + 6 share_18_18 + 26 share_18_19 + 35 share_18_20 + 12 share_18_21
 + 28 share_18_22 + 7 share_18_23 + 27 share_18_24 + 30 share_18_25 + 33 share_18_26 + 9 share_18_27 + 12 share_18_28 + 25 share_18_29 + 16 share_18_30 + 5 share_18_31 + 11 share_18_32 + 22 share_18_33
 + 32 share_18_34 + 30 share_18_35 + 6 share_18_36 + 7 share_18_37 + 10 share_18_38 + 22 share_18_39 + 13 share_18_40 + 33 share_18_41 + 9 share_18_42 + 9 share_18_43 + 5 share_18_44 + 23 share_18_45
 + 9 share_18_46 + 7 share_18_47 + 7 share_18_48 + 35 share_18_49 + 28 share_18_50 + 13 share_18_51 + 29 share_18_52 + 8 share_18_53 + 21 share_18_54 <= 0
 only_if_open_18_1: - open_18 + share_18_1 <= 0
 only_if_open_18_2: - open_18 + share_18_2 <= 0
 only_if_open_18_3: - open_18 + share_18_3 <= 0
 only_if_open_18_4: - open_18 + share_18_4 <= 0
 only_if_open_18_5: - open_18 + share_18_5 <= 0
 only_if_open_18_6: - open_18 + share_18_6 <= 0
 only_if_open_18_7: - open_18 + share_18_7 <= 0
 only_if_open_18_8: - open_18 + share_18_8 <= 0
 only_if_open_18_9: - open_18 + share_18_9 <= 0
 only_if_open_18_10: - open_18 + share_18_10 <= 0
 only_if_open_18_11: - open_18 + share_18_11 <= 0
 only_if_open_18_12: - open_18 + share_18_12 <= 0
 only_if_open_18_13: - open_18 + share_18_13 <= 0
 only_if_open_18_14: - open_18 + share_18_14 <= 0
 only_if_open_18_15: - open_18 + share_18_15 <= 0
 only_if_open_18_16: - open_18 + share_18_16 <= 0
 only_if_open_18_17: - open_18 + share_18_17 <= 0
 only_if_open_18_18: - open_18 + share_18_18 <= 0
 only_if_open_18_19: - open_18 + share_18_19 <= 0
 only_if_open_18_20: - open_18 + share_18_20 <= 0
 only_if_open_18_21: - open_18 + share_18_21 <= 0
 only_if_open_18_22: - open_18 + share_18_22 <= 0
 only_if_open_18_23: - open_18 + share_18_23 <= 0
 only_if_open_18_24: - open_18 + share_18_24 <= 0
 only_if_open_18_25: - open_18 + share_18_25 <= 0
 only_if_open_18_26: - open_18 + share_18_26 <= 0
 only_if_open_18_27: - open_18 + share_18_27 <= 0
 only_if_open_18_28: - open_18 + share_18_28 <= 0
 only_if_open_18_29: - open_18 + share_18_29 <= 0
 only_if_open_18_30: - open_18 + share_18_30 <= 0
 only_if_open_18_31: - open_18 + share_18_31 <= 0
 only_if_open_18_32: - open_18 + share_18_32 <= 0
 only_if_open_18_33: - open_18 + share_18_33 <= 0
 only_if_open_18_34: - open_18 + share_18_34 <= 0
 only_if_open_18_35: - open_18 + share_18_35 <= 0
 only_if_open_18_36: - open_18 + share_18_36 <= 0
 only_if_open_18_37: - open_18 + share_18_37 <= 0
 only_if_open_18_38: - open_18 + share_18_38 <= 0
 only_if_open_18_39: - open_18 + share_18_39 <= 0
 only_if_open_18_40: - open_18 + share_18_40 <= 0
 only_if_open_18_41: - open_18 + share_18_41 <= 0
 only_if_open_18_42: - open_18 + share_18_42 <= 0
 only_if_open_18_43: - open_18 + share_18_43 <= 0
 only_if_open_18_44: - open_18 + share_18_44 <= 0
 only_if_open_18_45: - open_18 + share_18_45 <= 0
 only_if_open_18_46: - open_18 + share_18_46 <= 0
 only_if_open_18_47: - open_18 + share_18_47 <= 0
 only_if_open_18_48: - open_18 + share_18_48 <= 0
 only_if_open_18_49: - open_18 + share_18_49 <= 0
 only_if_open_18_50: - open_18 + share_18_50 <= 0
 only_if_open_18_51: - open_18 + share_18_51 <= 0
 only_if_open_18_52: - open_18 + share_18_52 <= 0
 only_if_open_18_53: - open_18 + share_18_53 <= 0
 only_if_open_18_54: - open_18 + share_18_54 <= 0
Bounds
 0 <= open_1 <= 1
 0 <= share_1_1 <= 1
 0 <= share_1_2 <= 1
 0 <= share_1_3 <= 1
 0 <= share_1_4 <= 1
 0 <= share_1_5 <= 1
 0 <= share_1_6 <= 1
 0 <= share_1_7 <= 1
 0 <= share_1_8 <= 1
 0 <= share_1_9 <= 1
 0 <= share_1_10 <= 1
 0 <= share_1_11 <= 1
 0 <= share_1_12 <= 1
 0 <= share_1_13 <= 1
 0 <= share_1_14 <= 1
 0 <= share_1_15 <= 1
 0 <= share_1_16 <= 1
 0 <= share_1_17 <= 1
 0 <= share_1_18 <= 1
 0 <= share_1_19 <= 1
 0 <= share_1_20 <= 1
 0 <= share_1_21 <= 1
 0 <= share_1_22 <= 1
 0 <= share_1_23 <= 1
 0 <= share_1_24 <= 1
 0 <= share_1_25 <= 1
 0 <= share_1_26 <= 1
 0 <= share_1_27 <= 1
 0 <= share_1_28 <= 1
 0 <= share_1_29 <= 1
 0 <= share_1_30 <= 1
 0 <= share_1_31 <= 1
 0 <= share_1_32 <= 1
 0 <= share_1_33 <= 1
 0 <= share_1_34 <= 1
 0 <= share_1_35 <= 1
 0 <= share_1_36 <= 1
 0 <= share_1_37 <= 1
 0 <= share_1_38 <= 1
 0 <= share_1_39 <= 1
 0 <= share_1_40 <= 1
 0 <= share_1_41 <= 1
 0 <= share_1_42 <= 1
 0 <= share_1_43 <= 1
 0 <= share_1_44 <= 1
 0 <= share_1_45 <= 1
 0 <= share_1_46 <= 1
 0 <= share_1_47 <= 1
 0 <= share_1_48 <= 1
 0 <= share_1_49 <= 1
 0 <= share_1_50 <= 1
 0 <= share_1_51 <= 1
 0 <= share_1_52 <= 1
 0 <= share_1_53 <= 1
 0 <= share_1_54 <= 1
 0 <= open_2 <= 1
 0 <= share_2_1 <= 1
 0 <= share_2_2 <= 1
 0 <= share_2_3 <= 1
 0 <= share_2_4 <= 1
 0 <= share_2_5 <= 1
 0 <= share_2_6 <= 1
 0 <= share_2_7 <= 1
 0 <= share_2_8 <= 1
 0 <= share_2_9 <= 1
 0 <= share_2_10 <= 1
 0 <= share_2_11 <= 1
 0 <= share_2_12 <= 1
 0 <= share_2_13 <= 1
 0 <= share_2_14 <= 1
 0 <= share_2_15 <= 1
 0 <= share_2_16 <= 1
 0 <= share_2_17 <= 1
 0 <= share_2_18 <= 1
 0 <= share_2_19 <= 1
 0 <= share_2_20 <= 1
 0 <= share_2_21 <= 1
 0 <= share_2_22 <= 1
 0 <= share_2_23 <= 1
 0 <= share_2_24 <= 1
 0 <= share_2_25 <= 1
 0 <= share_2_26 <= 1
 0 <= share_2_27 <= 1
 0 <= share_2_28 <= 1
 0 <= share_2_29 <= 1
 0 <= share_2_30 <= 1
 0 <= share_2_31 <= 1
 0 <= share_2_32 <= 1
 0 <= share_2_33 <= 1
 0 <= share_2_34 <= 1
 0 <= share_2_35 <= 1
 0 <= share_2_36 <= 1
 0 <= share_2_37 <= 1
 0 <= share_2_38 <= 1
 0 <= share_2_39 <= 1
 0 <= share_2_40 <= 1
 0 <= share_2_41 <= 1
 0 <= share_2_42 <= 1
 0 <= share_2_43 <= 1
 0 <= share_2_44 <= 1
 0 <= share_2_45 <= 1
 0 <= share_2_46 <= 1
 0 <= share_2_47 <= 1
 0 <= share_2_48 <= 1
 0 <= share_2_49 <= 1
 0 <= share_2_50 <= 1
 0 <= share_2_51 <= 1
 0 <= share_2_52 <= 1
 0 <= share_2_53 <= 1
 0 <= share_2_54 <= 1
 0 <= open_3 <= 1
 0 <= share_3_1 <= 1
 0 <= share_3_2 <= 1
 0 <= share_3_3 <= 1
 0 <= share_3_4 <= 1
 0 <= share_3_5 <= 1
 0 <= share_3_6 <= 1
 0 <= share_3_7 <= 1
 0 <= share_3_8 <= 1
 0 <= share_3_9 <= 1
 0 <= share_3_10 <= 1
 0 <= share_3_11 <= 1
 0 <= share_3_12 <= 1
 0 <= share_3_13 <= 1
 0 <= share_3_14 <= 1
 0 <= share_3_15 <= 1
 0 <= share_3_16 <= 1
 0 <= share_3_17 <= 1
 0 <= share_3_18 <= 1
 0 <= share_3_19 <= 1
 0 <= share_3_20 <= 1
 0 <= share_3_21 <= 1
 0 <= share_3_22 <= 1
 0 <= share_3_23 <= 1
 0 <= share_3_24 <= 1
 0 <= share_3_25 <= 1
 0 <= share_3_26 <= 1
 0 <= share_3_27 <= 1
 0 <= share_3_28 <= 1
 0 <= share_3_29 <= 1
 0 <= share_3_30 <= 1
 0 <= share_3_31 <= 1
 0 <= share_3_32 <= 1
 0 <= share_3_33 <= 1
 0 <= share_3_34 <= 1
 0 <= share_3_35 <= 1
 0 <= share_3_36 <= 1
 0 <= share_3_37 <= 1
 0 <= share_3_38 <= 1
 0 <= share_3_39 <= 1
 0 <= share_3_40 <= 1
 0 <= share_3_41 <= 1
 0 <= share_3_42 <= 1
 0 <= share_3_43 <= 1
 0 <= share_3_44 <= 1
 0 <= share_3_45 <= 1
 0 <= share_3_46 <= 1
 0 <= share_3_47 <= 1
 0 <= share_3_48 <= 1
 0 <= share_3_49 <= 1
 0 <= share_3_50 <= 1
 0 <= share_3_51 <= 1
 0 <= share_3_52 <= 1
 0 <= share_3_53 <= 1
 0 <= share_3_54 <= 1
 0 <= open_4 <= 1
 0 <= share_4_1 <= 1
 0 <= share_4_2 <= 1
 0 <= share_4_3 <= 1
 0 <= share_4_4 <= 1
 0 <= share_4_5 <= 1
 0 <= share_4_6 <= 1
 0 <= share_4_7 <= 1
 0 <= share_4_8 <= 1
 0 <= share_4_9 <= 1
 0 <= share_4_10 <= 1
 0 <= share_4_11 <= 1
 0 <= share_4_12 <= 1
 0 <= share_4_13 <= 1
 0 <= share_4_14 <= 1
 0 <= share_4_15 <= 1
 0 <= share_4_16 <= 1
 0 <= share_4_17 <= 1
 0 <= share_4_18 <= 1
 0 <= share_4_19 <= 1
 0 <= share_4_20 <= 1
 0 <= share_4_21 <= 1
 0 <= share_4_22 <= 1
 0 <= share_4_23 <= 1
 0 <= share_4_24 <= 1
 0 <= share_4_25 <= 1
 0 <= share_4_26 <= 1
 0 <= share_4_27 <= 1
 0 <= share_4_28 <= 1
 0 <= share_4_29 <= 1
 0 <= share_4_30 <= 1
 0 <= share_4_31 <= 1
 0 <= share_4_32 <= 1
 0 <= share_4_33 <= 1
 0 <= share_4_34 <= 1
 0 <= share_4_35 <= 1
 0 <= share_4_36 <= 1
 0 <= share_4_37 <= 1
 0 <= share_4_38 <= 1
 0 <= share_4_39 <= 1
 0 <= share_4_40 <= 1
 0 <= share_4_41 <= 1
 0 <= share_4_42 <= 1
 0 <= share_4_43 <= 1
 0 <= share_4_44 <= 1
 0 <= share_4_45 <= 1
 0 <= share_4_46 <= 1
 0 <= share_4_47 <= 1
 0 <= share_4_48 <= 1
 0 <= share_4_49 <= 1
 0 <= share_4_50 <= 1
 0 <= share_4_51 <= 1
 0 <= share_4_52 <= 1
 0 <= share_4_53 <= 1
 0 <= share_4_54 <= 1
 0 <= open_5 <= 1
 0 <= share_5_1 <= 1
 0 <= share_5_2 <= 1
 0 <= share_5_3 <= 1
 0 <= share_5_4 <= 1
 0 <= share_5_5 <= 1
 0 <= share_5_6 <= 1
 0 <= share_5_7 <= 1
 0 <= share_5_8 <= 1
 0 <= share_5_9 <= 1
 0 <= share_5_10 <= 1
 0 <= share_5_11 <= 1
 0 <= share_5_12 <= 1
 0 <= share_5_13 <= 1
 0 <= share_5_14 <= 1
 0 <= share_5_15 <= 1
 0 <= share_5_16 <= 1
 0 <= share_5_17 <= 1
 0 <= share_5_18 <= 1
 0 <= share_5_19 <= 1
 0 <= share_5_20 <= 1
 0 <= share_5_21 <= 1
 0 <= share_5_22 <= 1
 0 <= share_5_23 <= 1
 0 <= share_5_24 <= 1
 0 <= share_5_25 <= 1
 0 <= share_5_26 <= 1
 0 <= share_5_27 <= 1
 0 <= share_5_28 <= 1
 0 <= share_5_29 <= 1
 0 <= share_5_30 <= 1
 0 <= share_5_31 <= 1
 0 <= share_5_32 <= 1
 0 <= share_5_33 <= 1
 0 <= share_5_34 <= 1
 0 <= share_5_35 <= 1
 0 <= share_5_36 <= 1
 0 <= share_5_37 <= 1
 0 <= share_5_38 <= 1
 0 <= share_5_39 <= 1
 0 <= share_5_40 <= 1
 0 <= share_5_41 <= 1
 0 <= share_5_42 <= 1
 0 <= share_5_43 <= 1
 0 <= share_5_44 <= 1
 0 <= share_5_45 <= 1
 0 <= share_5_46 <= 1
 0 <= share_5_47 <= 1
 0 <= share_5_48 <= 1
 0 <= share_5_49 <= 1
 0 <= share_5_50 <= 1
 0 <= share_5_51 <= 1
 0 <= share_5_52 <= 1
 0 <= share_5_53 <= 1
 0 <= share_5_54 <= 1
 0 <= open_6 <= 1
 0 <= share_6_1 <= 1
 0 <= share_6_2 <= 1
 0 <= share_6_3 <= 1
 0 <= share_6_4 <= 1
 0 <= share_6_5 <= 1
 0 <= share_6_6 <= 1
 0 <= share_6_7 <= 1
 0 <= share_6_8 <= 1
 0 <= share_6_9 <= 1
 0 <= share_6_10 <= 1
 0 <= share_6_11 <= 1
 0 <= share_6_12 <= 1
 0 <= share_6_13 <= 1
 0 <= share_6_14 <= 1
 0 <= share_6_15 <= 1
 0 <= share_6_16 <= 1
 0 <= share_6_17 <= 1
 0 <= share_6_18 <= 1
 0 <= share_6_19 <= 1
 0 <= share_6_20 <= 1
 0 <= share_6_21 <= 1
 0 <= share_6_22 <= 1
 0 <= share_6_23 <= 1
 0 <= share_6_24 <= 1
 0 <= share_6_25 <= 1
 0 <= share_6_26 <= 1
 0 <= share_6_27 <= 1
 0 <= share_6_28 <= 1
 0 <= share_6_29 <= 1
 0 <= share_6_30 <= 1
 0 <= share_6_31 <= 1
 0 <= share_6_32 <= 1
 0 <= share_6_33 <= 1
 0 <= share_6_34 <= 1
 0 <= share_6_35 <= 1
 0 <= share_6_36 <= 1
 0 <= share_6_37 <= 1
 0 <= share_6_38 <= 1
 0 <= share_6_39 <= 1
 0 <= share_6_40 <= 1
 0 <= share_6_41 <= 1
 0 <= share_6_42 <= 1
 0 <= share_6_43 <= 1
 0 <= share_6_44 <= 1
 0 <= share_6_45 <= 1
 0 <= share_6_46 <= 1
 0 <= share_6_47 <= 1
 0 <= share_6_48 <= 1
 0 <= share_6_49 <= 1
 0 <= share_6_50 <= 1
 0 <= share_6_51 <= 1
 0 <= share_6_52 <= 1
 0 <= share_6_53 <= 1
 0 <= share_6_54 <= 1
 0 <= open_7 <= 1
 0 <= share_7_1 <= 1
 0 <= share_7_2 <= 1
 0 <= share_7_3 <= 1
 0 <= share_7_4 <= 1
 0 <= share_7_5 <= 1
 0 <= share_7_6 <= 1
 0 <= share_7_7 <= 1
 0 <= share_7_8 <= 1
 0 <= share_7_9 <= 1
 0 <= share_7_10 <= 1
 0 <= share_7_11 <= 1
 0 <= share_7_12 <= 1
 0 <= share_7_13 <= 1
 0 <= share_7_14 <= 1
 0 <= share_7_15 <= 1
 0 <= share_7_16 <= 1
 0 <= share_7_17 <= 1
 0 <= share_7_18 <= 1
 0 <= share_7_19 <= 1
 0 <= share_7_20 <= 1
 0 <= share_7_21 <= 1
 0 <= share_7_22 <= 1
 0 <= share_7_23 <= 1
 0 <= share_7_24 <= 1
 0 <= share_7_25 <= 1
 0 <= share_7_26 <= 1
 0 <= share_7_27 <= 1
 0 <= share_7_28 <= 1
 0 <= share_7_29 <= 1
 0 <= share_7_30 <= 1
 0 <= share_7_31 <= 1
 0 <= share_7_32 <= 1
 0 <= share_7_33 <= 1
 0 <= share_7_34 <= 1
 0 <= share_7_35 <= 1
 0 <= share_7_36 <= 1
 0 <= share_7_37 <= 1
 0 <= share_7_38 <= 1
 0 <= share_7_39 <= 1
 0 <= share_7_40 <= 1
 0 <= share_7_41 <= 1
 0 <= share_7_42 <= 1
 0 <= share_7_43 <= 1
 0 <= share_7_44 <= 1
 0 <= share_7_45 <= 1
 0 <= share_7_46 <= 1
 0 <= share_7_47 <= 1
 0 <= share_7_48 <= 1
 0 <= share_7_49 <= 1
 0 <= share_7_50 <= 1
 0 <= share_7_51 <= 1
 0 <= share_7_52 <= 1
 0 <= share_7_53 <= 1
 0 <= share_7_54 <= 1
 0 <= open_8 <= 1
 0 <= share_8_1 <= 1
 0 <= share_8_2 <= 1
 0 <= share_8_3 <= 1
 0 <= share_8_4 <= 1
 0 <= share_8_5 <= 1
 0 <= share_8_6 <= 1
 0 <= share_8_7 <= 1
 0 <= share_8_8 <= 1
 0 <= share_8_9 <= 1
 0 <= share_8_10 <= 1
 0 <= share_8_11 <= 1
 0 <= share_8_12 <= 1
 0 <= share_8_13 <= 1
 0 <= share_8_14 <= 1
 0 <= share_8_15 <= 1
 0 <= share_8_16 <= 1
 0 <= share_8_17 <= 1
 0 <= share_8_18 <= 1
 0 <= share_8_19 <= 1
 0 <= share_8_20 <= 1
 0 <= share_8_21 <= 1
 0 <= share_8_22 <= 1
 0 <= share_8_23 <= 1
 0 <= share_8_24 <= 1
 0 <= share_8_25 <= 1
 0 <= share_8_26 <= 1
 0 <= share_8_27 <= 1
 0 <= share_8_28 <= 1
 0 <= share_8_29 <= 1
 0 <= share_8_30 <= 1
 0 <= share_8_31 <= 1
 0 <= share_8_32 <= 1
 0 <= share_8_33 <= 1
 0 <= share_8_34 <= 1
 0 <= share_8_35 <= 1
 0 <= share_8_36 <= 1
 0 <= share_8_37 <= 1
 0 <= share_8_38 <= 1
 0 <= share_8_39 <= 1
 0 <= share_8_40 <= 1
 0 <= share_8_41 <= 1
 0 <= share_8_42 <= 1
 0 <= share_8_43 <= 1
 0 <= share_8_44 <= 1
 0 <= share_8_45 <= 1
 0 <= share_8_46 <= 1
 0 <= share_8_47 <= 1
 0 <= share_8_48 <= 1
 0 <= share_8_49 <= 1
 0 <= share_8_50 <= 1
 0 <= share_8_51 <= 1
 0 <= share_8_52 <= 1
 0 <= share_8_53 <= 1
 0 <= share_8_54 <= 1
 0 <= open_9 <= 1
 0 <= share_9_1 <= 1
 0 <= share_9_2 <= 1
 0 <= share_9_3 <= 1
 0 <= share_9_4 <= 1
 0 <= share_9_5 <= 1
 0 <= share_9_6 <= 1
 0 <= share_9_7 <= 1
 0 <= share_9_8 <= 1
 0 <= share_9_9 <= 1
 0 <= share_9_10 <= 1
 0 <= share_9_11 <= 1
 0 <= share_9_12 <= 1
 0 <= share_9_13 <= 1
 0 <= share_9_14 <= 1
 0 <= share_9_15 <= 1
 0 <= share_9_16 <= 1
 0 <= share_9_17 <= 1
 0 <= share_9_18 <= 1
 0 <= share_9_19 <= 1
 0 <= share_9_20 <= 1
 0 <= share_9_21 <= 1
 0 <= share_9_22 <= 1
 0 <= share_9_23 <= 1
 0 <= share_9_24 <= 1
 0 <= share_9_25 <= 1
 0 <= share_9_26 <= 1
 0 <= share_9_27 <= 1
 0 <= share_9_28 <= 1
 0 <= share_9_29 <= 1
 0 <= share_9_30 <= 1
 0 <= share_9_31 <= 1
 0 <= share_9_32 <= 1
 0 <= share_9_33 <= 1
 0 <= share_9_34 <= 1
 0 <= share_9_35 <= 1
 0 <= share_9_36 <= 1
 0 <= share_9_37 <= 1
 0 <= share_9_38 <= 1
 0 <= share_9_39 <= 1
 0 <= share_9_40 <= 1
 0 <= share_9_41 <= 1
 0 <= share_9_42 <= 1
 0 <= share_9_43 <= 1
 0 <= share_9_44 <= 1
 0 <= share_9_45 <= 1
 0 <= share_9_46 <= 1
 0 <= share_9_47 <= 1
 0 <= share_9_48 <= 1
 0 <= share_9_49 <= 1
 0 <= share_9_50 <= 1
 0 <= share_9_51 <= 1
 0 <= share_9_52 <= 1
 0 <= share_9_53 <= 1
 0 <= share_9_54 <= 1
 0 <= open_10 <= 1
 0 <= share_10_1 <= 1
 0 <= share_10_2 <= 1
 0 <= share_10_3 <= 1
 0 <= share_10_4 <= 1
 0 <= share_10_5 <= 1
 0 <= share_10_6 <= 1
 0 <= share_10_7 <= 1
 0 <= share_10_8 <= 1
 0 <= share_10_9 <= 1
 0 <= share_10_10 <= 1
 0 <= share_10_11 <= 1
 0 <= share_10_12 <= 1
 0 <= share_10_13 <= 1
 0 <= share_10_14 <= 1
 0 <= share_10_15 <= 1
 0 <= share_10_16 <= 1
 0 <= share_10_17 <= 1
 0 <= share_10_18 <= 1
 0 <= share_10_19 <= 1
 0 <= share_10_20 <= 1
 0 <= share_10_21 <= 1
 0 <= share_10_22 <= 1
 0 <= share_10_23 <= 1
 0 <= share_10_24 <= 1
 0 <= share_10_25 <= 1
 0 <= share_10_26 <= 1
 0 <= share_10_27 <= 1
 0 <= share_10_28 <= 1
 0 <= share_10_29 <= 1
 0 <= share_10_30 <= 1
 0 <= share_10_31 <= 1
 0 <= share_10_32 <= 1
 0 <= share_10_33 <= 1
 0 <= share_10_34 <= 1
 0 <= share_10_35 <= 1
 0 <= share_10_36 <= 1
 0 <= share_10_37 <= 1
 0 <= share_10_38 <= 1
 0 <= share_10_39 <= 1
 0 <= share_10_40 <= 1
 0 <= share_10_41 <= 1
 0 <= share_10_42 <= 1
 0 <= share_10_43 <= 1
 0 <= share_10_44 <= 1
 0 <= share_10_45 <= 1
 0 <= share_10_46 <= 1
 0 <= share_10_47 <= 1
 0 <= share_10_48 <= 1
 0 <= share_10_49 <= 1
 0 <= share_10_50 <= 1
 0 <= share_10_51 <= 1
 0 <= share_10_52 <= 1
 0 <= share_10_53 <= 1
 0 <= share_10_54 <= 1
 0 <= open_11 <= 1
 0 <= share_11_1 <= 1
 0 <= share_11_2 <= 1
 0 <= share_11_3 <= 1
 0 <= share_11_4 <= 1
 0 <= share_11_5 <= 1
 0 <= share_11_6 <= 1
 0 <= share_11_7 <= 1
 0 <= share_11_8 <= 1
 0 <= share_11_9 <= 1
 0 <= share_11_10 <= 1
 0 <= share_11_11 <= 1
 0 <= share_11_12 <= 1
 0 <= share_11_13 <= 1
 0 <= share_11_14 <= 1
 0 <= share_11_15 <= 1
 0 <= share_11_16 <= 1
 0 <= share_11_17 <= 1
 0 <= share_11_18 <= 1
 0 <= share_11_19 <= 1
 0 <= share_11_20 <= 1
 0 <= share_11_21 <= 1
 0 <= share_11_22 <= 1
 0 <= share_11_23 <= 1
 0 <= share_11_24 <= 1
 0 <= share_11_25 <= 1
 0 <= share_11_26 <= 1
 0 <= share_11_27 <= 1
 0 <= share_11_28 <= 1
 0 <= share_11_29 <= 1
 0 <= share_11_30 <= 1
 0 <= share_11_31 <= 1
 0 <= share_11_32 <= 1
 0 <= share_11_33 <= 1
 0 <= share_11_34 <= 1
 0 <= share_11_35 <= 1
 0 <= share_11_36 <= 1
 0 <= share_11_37 <= 1
 0 <= share_11_38 <= 1
 0 <= share_11_39 <= 1
 0 <= share_11_40 <= 1
 0 <= share_11_41 <= 1
 0 <= share_11_42 <= 1
 0 <= share_11_43 <= 1
 0 <= share_11_44 <= 1
 0 <= share_11_45 <= 1
 0 <= share_11_46 <= 1
 0 <= share_11_47 <= 1
 0 <= share_11_48 <= 1
 0 <= share_11_49 <= 1
 0 <= share_11_50 <= 1
 0 <= share_11_51 <= 1
 0 <= share_11_52 <= 1
 0 <= share_11_53 <= 1
 0 <= share_11_54 <= 1
 0 <= open_12 <= 1
 0 <= share_12_1 <= 1
 0 <= share_12_2 <= 1
 0 <= share_12_3 <= 1
 0 <= share_12_4 <= 1
 0 <= share_12_5 <= 1
 0 <= share_12_6 <= 1
 0 <= share_12_7 <= 1
 0 <= share_12_8 <= 1
 0 <= share_12_9 <= 1
 0 <= share_12_10 <= 1
 0 <= share_12_11 <= 1
 0 <= share_12_12 <= 1
 0 <= share_12_13 <= 1
 0 <= share_12_14 <= 1
 0 <= share_12_15 <= 1
 0 <= share_12_16 <= 1
 0 <= share_12_17 <= 1
 0 <= share_12_18 <= 1
 0 <= share_12_19 <= 1
 0 <= share_12_20 <= 1
 0 <= share_12_21 <= 1
 0 <= share_12_22 <= 1
 0 <= share_12_23 <= 1
 0 <= share_12_24 <= 1
 0 <= share_12_25 <= 1
 0 <= share_12_26 <= 1
 0 <= share_12_27 <= 1
 0 <= share_12_28 <= 1
 0 <= share_12_29 <= 1
 0 <= share_12_30 <= 1
 0 <= share_12_31 <= 1
 0 <= share_12_32 <= 1
 0 <= share_12_33 <= 1
 0 <= share_12_34 <= 1
 0 <= share_12_35 <= 1
 0 <= share_12_36 <= 1
 0 <= share_12_37 <= 1
 0 <= share_12_38 <= 1
 0 <= share_12_39 <= 1
 0 <= share_12_40 <= 1
 0 <= share_12_41 <= 1
 0 <= share_12_42 <= 1
 0 <= share_12_43 <= 1
 0 <= share_12_44 <= 1
 0 <= share_12_45 <= 1
 0 <= share_12_46 <= 1
 0 <= share_12_47 <= 1
 0 <= share_12_48 <= 1
 0 <= share_12_49 <= 1
 0 <= share_12_50 <= 1
 0 <= share_12_51 <= 1
 0 <= share_12_52 <= 1
 0 <= share_12_53 <= 1
 0 <= share_12_54 <= 1
 0 <= open_13 <= 1
 0 <= share_13_1 <= 1
 0 <= share_13_2 <= 1
 0 <= share_13_3 <= 1
 0 <= share_13_4 <= 1
 0 <= share_13_5 <= 1
 0 <= share_13_6 <= 1
 0 <= share_13_7 <= 1
 0 <= share_13_8 <= 1
 0 <= share_13_9 <= 1
 0 <= share_13_10 <= 1
 0 <= share_13_11 <= 1
 0 <= share_13_12 <= 1
 0 <= share_13_13 <= 1
 0 <= share_13_14 <= 1
 0 <= share_13_15 <= 1
 0 <= share_13_16 <= 1
 0 <= share_13_17 <= 1
 0 <= share_13_18 <= 1
 0 <= share_13_19 <= 1
 0 <= share_13_20 <= 1
 0 <= share_13_21 <= 1
 0 <= share_13_22 <= 1
 0 <= share_13_23 <= 1
 0 <= share_13_24 <= 1
 0 <= share_13_25 <= 1
 0 <= share_13_26 <= 1
 0 <= share_13_27 <= 1
 0 <= share_13_28 <= 1
 0 <= share_13_29 <= 1
 0 <= share_13_30 <= 1
 0 <= share_13_31 <= 1
 0 <= share_13_32 <= 1
 0 <= share_13_33 <= 1
 0 <= share_13_34 <= 1
 0 <= share_13_35 <= 1
 0 <= share_13_36 <= 1
 0 <= share_13_37 <= 1
 0 <= share_13_38 <= 1
 0 <= share_13_39 <= 1
 0 <= share_13_40 <= 1
 0 <= share_13_41 <= 1
 0 <= share_13_42 <= 1
 0 <= share_13_43 <= 1
 0 <= share_13_44 <= 1
 0 <= share_13_45 <= 1
 0 <= share_13_46 <= 1
 0 <= share_13_47 <= 1
 0 <= share_13_48 <= 1
 0 <= share_13_49 <= 1
 0 <= share_13_50 <= 1
 0 <= share_13_51 <= 1
 0 <= share_13_52 <= 1
 0 <= share_13_53 <= 1
 0 <= share_13_54 <= 1
 0 <= open_14 <= 1
 0 <= share_14_1 <= 1
 0 <= share_14_2 <= 1
 0 <= share_14_3 <= 1
 0 <= share_14_4 <= 1
 0 <= share_14_5 <= 1
 0 <= share_14_6 <= 1
 0 <= share_14_7 <= 1
 0 <= share_14_8 <= 1
 0 <= share_14_9 <= 1
 0 <= share_14_10 <= 1
 0 <= share_14_11 <= 1
 0 <= share_14_12 <= 1
 0 <= share_14_13 <= 1
 0 <= share_14_14 <= 1
 0 <= share_14_15 <= 1
 0 <= share_14_16 <= 1
 0 <= share_14_17 <= 1
 0 <= share_14_18 <= 1
 0 <= share_14_19 <= 1
 0 <= share_14_20 <= 1
 0 <= share_14_21 <= 1
 0 <= share_14_22 <= 1
 0 <= share_14_23 <= 1
 0 <= share_14_24 <= 1
 0 <= share_14_25 <= 1
 0 <= share_14_26 <= 1
 0 <= share_14_27 <= 1
 0 <= share_14_28 <= 1
 0 <= share_14_29 <= 1
 0 <= share_14_30 <= 1
 0 <= share_14_31 <= 1
 0 <= share_14_32 <= 1
 0 <= share_14_33 <= 1
 0 <= share_14_34 <= 1
 0 <= share_14_35 <= 1
 0 <= share_14_36 <= 1
 0 <= share_14_37 <= 1
 0 <= share_14_38 <= 1
 0 <= share_14_39 <= 1
 0 <= share_14_40 <= 1
 0 <= share_14_41 <= 1
 0 <= share_14_42 <= 1
 0 <= share_14_43 <= 1
 0 <= share_14_44 <= 1
 0 <= share_14_45 <= 1
 0 <= share_14_46 <= 1
 0 <= share_14_47 <= 1
 0 <= share_14_48 <= 1
 0 <= share_14_49 <= 1
 0 <= share_14_50 <= 1
 0 <= share_14_51 <= 1
 0 <= share_14_52 <= 1
 0 <= share_14_53 <= 1
 0 <= share_14_54 <= 1
 0 <= open_15 <= 1
 0 <= share_15_1 <= 1
 0 <= share_15_2 <= 1
 0 <= share_15_3 <= 1
 0 <= share_15_4 <= 1
 0 <= share_15_5 <= 1
 0 <= share_15_6 <= 1
 0 <= share_15_7 <= 1
 0 <= share_15_8 <= 1
 0 <= share_15_9 <= 1
 0 <= share_15_10 <= 1
 0 <= share_15_11 <= 1
 0 <= share_15_12 <= 1
 0 <= share_15_13 <= 1
 0 <= share_15_14 <= 1
 0 <= share_15_15 <= 1
 0 <= share_15_16 <= 1
 0 <= share_15_17 <= 1
 0 <= share_15_18 <= 1
 0 <= share_15_19 <= 1
 0 <= share_15_20 <= 1
 0 <= share_15_21 <= 1
 0 <= share_15_22 <= 1
 0 <= share_15_23 <= 1
 0 <= share_15_24 <= 1
 0 <= share_15_25 <= 1
 0 <= share_15_26 <= 1
 0 <= share_15_27 <= 1
 0 <= share_15_28 <= 1
 0 <= share_15_29 <= 1
 0 <= share_15_30 <= 1
 0 <= share_15_31 <= 1
 0 <= share_15_32 <= 1
 0 <= share_15_33 <= 1
 0 <= share_15_34 <= 1
 0 <= share_15_35 <= 1
 0 <= share_15_36 <= 1
 0 <= share_15_37 <= 1
 0 <= share_15_38 <= 1
 0 <= share_15_39 <= 1
 0 <= share_15_40 <= 1
 0 <= share_15_41 <= 1
 0 <= share_15_42 <= 1
 0 <= share_15_43 <= 1
 0 <= share_15_44 <= 1
 0 <= share_15_45 <= 1
 0 <= share_15_46 <= 1
 0 <= share_15_47 <= 1
 0 <= share_15_48 <= 1
 0 <= share_15_49 <= 1
 0 <= share_15_50 <= 1
 0 <= share_15_51 <= 1
 0 <= share_15_52 <= 1
 0 <= share_15_53 <= 1
 0 <= share_15_54 <= 1
 0 <= open_16 <= 1
 0 <= share_16_1 <= 1
 0 <= share_16_2 <= 1
 0 <= share_16_3 <= 1
 0 <= share_16_4 <= 1
 0 <= share_16_5 <= 1
 0 <= share_16_6 <= 1
 0 <= share_16_7 <= 1
 0 <= share_16_8 <= 1
 0 <= share_16_9 <= 1
 0 <= share_16_10 <= 1
 0 <= share_16_11 <= 1
 0 <= share_16_12 <= 1
 0 <= share_16_13 <= 1
 0 <= share_16_14 <= 1
 0 <= share_16_15 <= 1
 0 <= share_16_16 <= 1
 0 <= share_16_17 <= 1
 0 <= share_16_18 <= 1
 0 <= share_16_19 <= 1
 0 <= share_16_20 <= 1
 0 <= share_16_21 <= 1
 0 <= share_16_22 <= 1
 0 <= share_16_23 <= 1
 0 <= share_16_24 <= 1
 0 <= share_16_25 <= 1
 0 <= share_16_26 <= 1
 0 <= share_16_27 <= 1
 0 <= share_16_28 <= 1
 0 <= share_16_29 <= 1
 0 <= share_16_30 <= 1
 0 <= share_16_31 <= 1
 0 <= share_16_32 <= 1
 0 <= share_16_33 <= 1
 0 <= share_16_34 <= 1
 0 <= share_16_35 <= 1
 0 <= share_16_36 <= 1
 0 <= share_16_37 <= 1
 0 <= share_16_38 <= 1
 0 <= share_16_39 <= 1
 0 <= share_16_40 <= 1
 0 <= share_16_41 <= 1
 0 <= share_16_42 <= 1
 0 <= share_16_43 <= 1
 0 <= share_16_44 <= 1
 0 <= share_16_45 <= 1
 0 <= share_16_46 <= 1
 0 <= share_16_47 <= 1
 0 <= share_16_48 <= 1
 0 <= share_16_49 <= 1
 0 <= share_16_50 <= 1
 0 <= share_16_51 <= 1
 0 <= share_16_52 <= 1
 0 <= share_16_53 <= 1
 0 <= share_16_54 <= 1
 0 <= open_17 <= 1
 0 <= share_17_1 <= 1
 0 <= share_17_2 <= 1
 0 <= share_17_3 <= 1
 0 <= share_17_4 <= 1
 0 <= share_17_5 <= 1
 0 <= share_17_6 <= 1
 0 <= share_17_7 <= 1
 0 <= share_17_8 <= 1
 0 <= share_17_9 <= 1
 0 <= share_17_10 <= 1
 0 <= share_17_11 <= 1
 0 <= share_17_12 <= 1
 0 <= share_17_13 <= 1
 0 <= share_17_14 <= 1
 0 <= share_17_15 <= 1
 0 <= share_17_16 <= 1
 0 <= share_17_17 <= 1
 0 <= share_17_18 <= 1
 0 <= share_17_19 <= 1
 0 <= share_17_20 <= 1
 0 <= share_17_21 <= 1
 0 <= share_17_22 <= 1
 0 <= share_17_23 <= 1
 0 <= share_17_24 <= 1
 0 <= share_17_25 <= 1
 0 <= share_17_26 <= 1
 0 <= share_17_27 <= 1
 0 <= share_17_28 <= 1
 0 <= share_17_29 <= 1
 0 <= share_17_30 <= 1
 0 <= share_17_31 <= 1
 0 <= share_17_32 <= 1
 0 <= share_17_33 <= 1
 0 <= share_17_34 <= 1
 0 <= share_17_35 <= 1
 0 <= share_17_36 <= 1
 0 <= share_17_37 <= 1
 0 <= share_17_38 <= 1
 0 <= share_17_39 <= 1
 0 <= share_17_40 <= 1
 0 <= share_17_41 <= 1
 0 <= share_17_42 <= 1
 0 <= share_17_43 <= 1
 0 <= share_17_44 <= 1
 0 <= share_17_45 <= 1
 0 <= share_17_46 <= 1
 0 <= share_17_47 <= 1
 0 <= share_17_48 <= 1
 0 <= share_17_49 <= 1
 0 <= share_17_50 <= 1
 0 <= share_17_51 <= 1
 0 <= share_17_52 <= 1
 0 <= share_17_53 <= 1
 0 <= share_17_54 <= 1
 0 <= open_18 <= 1
 0 <= share_18_1 <= 1
 0 <= share_18_2 <= 1
 0 <= share_18_3 <= 1
 0 <= share_18_4 <= 1
 0 <= share_18_5 <= 1
 0 <= share_18_6 <= 1
 0 <= share_18_7 <= 1
 0 <= share_18_8 <= 1
 0 <= share_18_9 <= 1
 0 <= share_18_10 <= 1
 0 <= share_18_11 <= 1
 0 <= share_18_12 <= 1
 0 <= share_18_13 <= 1
 0 <= share_18_14 <= 1
 0 <= share_18_15 <= 1
 0 <= share_18_16 <= 1
 0 <= share_18_17 <= 1
 0 <= share_18_18 <= 1
 0 <= share_18_19 <= 1
 0 <= share_18_20 <= 1
 0 <= share_18_21 <= 1
 0 <= share_18_22 <= 1
 0 <= share_18_23 <= 1
 0 <= share_18_24 <= 1
 0 <= share_18_25 <= 1
 0 <= share_18_26 <= 1
 0 <= share_18_27 <= 1
 0 <= share_18_28 <= 1
 0 <= share_18_29 <= 1
 0 <= share_18_30 <= 1
 0 <= share_18_31 <= 1
 0 <= share_18_32 <= 1
 0 <= share_18_33 <= 1
 0 <= share_18_34 <= 1
 0 <= share_18_35 <= 1
 0 <= share_18_36 <= 1
 0 <= share_18_37 <= 1
 0 <= share_18_38 <= 1
 0 <= share_18_39 <= 1
 0 <= share_18_40 <= 1
 0 <= share_18_41 <= 1
 0 <= share_18_42 <= 1
 0 <= share_18_43 <= 1
 0 <= share_18_44 <= 1
 0 <= share_18_45 <= 1
 0 <= share_18_46 <= 1
 0 <= share_18_47 <= 1
 0 <= share_18_48 <= 1
 0 <= share_18_49 <= 1
 0 <= share_18_50 <= 1
 0 <= share_18_51 <= 1
 0 <= share_18_52 <= 1
 0 <= share_18_53 <= 1
 0 <= share_18_54 <= 1
Generals
 open_1 open_2 open_3 open_4 open_5 open_6 open_7 open_8 open_9 open_10 open_11 open_12 open_13 open_14 open_15 open_16 open_17 open_18
End
