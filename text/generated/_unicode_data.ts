// Written by tools/generate_unicode.ts from the Unicode Character Database 17.0. Do not edit.

/*!
 * UNICODE LICENSE V3
 *
 * COPYRIGHT AND PERMISSION NOTICE
 *
 * Copyright © 2001-2024 Unicode, Inc.
 *
 * NOTICE TO USER: Carefully read the following legal agreement. BY
 * DOWNLOADING, INSTALLING, COPYING OR OTHERWISE USING DATA FILES, AND/OR
 * SOFTWARE, YOU UNEQUIVOCALLY ACCEPT, AND AGREE TO BE BOUND BY, ALL OF THE
 * TERMS AND CONDITIONS OF THIS AGREEMENT. IF YOU DO NOT AGREE, DO NOT
 * DOWNLOAD, INSTALL, COPY, DISTRIBUTE OR USE THE DATA FILES OR SOFTWARE.
 *
 * Permission is hereby granted, free of charge, to any person obtaining a
 * copy of data files and any associated documentation (the "Data Files") or
 * software and any associated documentation (the "Software") to deal in the
 * Data Files or Software without restriction, including without limitation
 * the rights to use, copy, modify, merge, publish, distribute, and/or sell
 * copies of the Data Files or Software, and to permit persons to whom the
 * Data Files or Software are furnished to do so, provided that either (a)
 * this copyright and permission notice appear with all copies of the Data
 * Files or Software, or (b) this copyright and permission notice appear in
 * associated Documentation.
 *
 * THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY
 * KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
 * MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF
 * THIRD PARTY RIGHTS.
 *
 * IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE
 * BE LIABLE FOR ANY CLAIM, OR ANY SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES,
 * OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS,
 * WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION,
 * ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THE DATA
 * FILES OR SOFTWARE.
 *
 * Except as contained in this notice, the name of a copyright holder shall
 * not be used in advertising or otherwise to promote the sale, use or other
 * dealings in these Data Files or Software without prior written
 * authorization of the copyright holder.
 *
 * SPDX-License-Identifier: Unicode-3.0
 */

import type { CharacterRow } from "../_character.ts";

/** Each combination of properties that some code point has. */
export const ROWS: readonly CharacterRow[] = [
  ["Control", "control", 8, Infinity, false],
  ["LF", "control", 8, Infinity, false],
  ["CR", "control", 8, Infinity, false],
  ["Other", "plain", 8, Infinity, false],
  ["Other", "plain", 8, Infinity, true],
  ["Other", "ambiguous", 8, Infinity, false],
  ["Pictographic", "plain", 8, Infinity, true],
  ["Control", "softHyphen", 8, Infinity, false],
  ["Pictographic", "ambiguous", 8, Infinity, true],
  ["Extend", "mark", 0, Infinity, false],
  ["Other", "plain", 18, Infinity, false],
  ["Extend", "mark", 5, Infinity, false],
  ["Extend", "mark", 6, Infinity, false],
  ["Other", "plain", 11, Infinity, false],
  ["Prepend", "plain", 8, Infinity, false],
  ["Control", "format", 7, Infinity, false],
  ["Other", "plain", 14, Infinity, false],
  ["Extend", "mark", 11, Infinity, false],
  ["Other", "plain", 10, Infinity, false],
  ["Other", "plain", 17, Infinity, false],
  ["Prepend", "plain", 14, Infinity, false],
  ["Extend", "mark", 16, Infinity, false],
  ["Extend", "mark", 14, Infinity, false],
  ["Other", "plain", 9, Infinity, false],
  ["Other", "plain", 13, Infinity, false],
  ["Extend", "mark", 9, Infinity, false],
  ["Prepend", "plain", 9, Infinity, false],
  ["Extend", "mark", 8, Infinity, false],
  ["Extend", "mark", 7, Infinity, false],
  ["SpacingMark", "spacingMark", 8, Infinity, false],
  ["Consonant", "plain", 8, Infinity, false],
  ["Linker", "mark", 5, Infinity, false],
  ["Extend", "spacingMark", 8, Infinity, false],
  ["Extend", "mark", 10, Infinity, false],
  ["Extend", "mark", 13, Infinity, false],
  ["Other", "plain", 12, Infinity, false],
  ["SpacingMark", "spacingMark", 15, Infinity, false],
  ["SpacingMark", "plain", 8, Infinity, false],
  ["Extend", "mark", 12, Infinity, false],
  ["Extend", "mark", 15, Infinity, false],
  ["Other", "spacingMark", 8, Infinity, false],
  ["L", "plain", 8, 0, false],
  ["V", "jamo", 8, Infinity, false],
  ["T", "jamo", 8, Infinity, false],
  ["Extend", "spacingMark", 14, Infinity, false],
  ["Control", "format", 5, Infinity, false],
  ["Linker", "mark", 6, Infinity, false],
  ["Extend", "mark", 17, Infinity, false],
  ["Linker", "spacingMark", 8, Infinity, false],
  ["Consonant", "plain", 14, Infinity, false],
  ["Other", "plain", 16, Infinity, false],
  ["Linker", "mark", 7, Infinity, false],
  ["SpacingMark", "spacingMark", 10, Infinity, false],
  ["Control", "format", 0, Infinity, false],
  ["ZWNJ", "format", 0, Infinity, false],
  ["ZWJ", "format", 0, Infinity, false],
  ["Control", "plain", 8, Infinity, false],
  ["Control", "format", 6, Infinity, false],
  ["Control", "plain", 18, Infinity, false],
  ["Pictographic", "plain", 8, 9, true],
  ["Other", "plain", 8, 0, false],
  ["Other", "plain", 8, 16, false],
  ["Other", "plain", 16, 0, false],
  ["Extend", "mark", 5, 0, false],
  ["Extend", "spacingMark", 8, 0, false],
  ["Pictographic", "plain", 8, 0, true],
  ["Other", "plain", 10, 0, false],
  ["Other", "plain", 11, 0, false],
  ["Other", "plain", 13, 0, false],
  ["Other", "plain", 14, 0, false],
  ["LV", "plain", 8, 0, false],
  ["LVT", "plain", 8, 0, false],
  ["Other", "jamo", 18, Infinity, false],
  ["Other", "plain", 18, 0, false],
  ["Extend", "textSelector", 0, Infinity, false],
  ["Extend", "emojiSelector", 0, Infinity, false],
  ["Extend", "plain", 8, Infinity, false],
  ["Consonant", "plain", 11, Infinity, false],
  ["Prepend", "plain", 11, Infinity, false],
  ["SpacingMark", "spacingMark", 11, Infinity, false],
  ["Consonant", "plain", 13, Infinity, false],
  ["SpacingMark", "spacingMark", 13, Infinity, false],
  ["Other", "plain", 15, Infinity, false],
  ["Consonant", "plain", 16, Infinity, false],
  ["Extend", "spacingMark", 16, Infinity, false],
  ["SpacingMark", "spacingMark", 16, Infinity, false],
  ["Linker", "mark", 16, Infinity, false],
  ["Prepend", "plain", 16, Infinity, false],
  ["SpacingMark", "spacingMark", 9, Infinity, false],
  ["Extend", "spacingMark", 13, Infinity, false],
  ["Linker", "mark", 13, Infinity, false],
  ["Prepend", "plain", 13, Infinity, false],
  ["SpacingMark", "spacingMark", 12, Infinity, false],
  ["Consonant", "plain", 10, Infinity, false],
  ["Linker", "mark", 10, Infinity, false],
  ["Prepend", "plain", 12, Infinity, false],
  ["Prepend", "plain", 10, Infinity, false],
  ["SpacingMark", "spacingMark", 17, Infinity, false],
  ["Prepend", "plain", 15, Infinity, false],
  ["Consonant", "plain", 15, Infinity, false],
  ["Extend", "spacingMark", 15, Infinity, false],
  ["Linker", "mark", 15, Infinity, false],
  ["Control", "format", 12, Infinity, false],
  ["Control", "format", 15, Infinity, false],
  ["V", "plain", 16, Infinity, false],
  ["Other", "plain", 9, 0, false],
  ["Other", "plain", 12, 0, false],
  ["Extend", "mark", 13, 0, false],
  ["Extend", "spacingMark", 13, 0, false],
  ["Other", "plain", 17, 0, false],
  ["Other", "plain", 15, 0, false],
  ["Other", "plain", 11, 16, false],
  ["Pictographic", "plain", 18, Infinity, false],
  ["Pictographic", "plain", 8, 9, false],
  ["Other", "ambiguous", 9, Infinity, false],
  ["Regional_Indicator", "regionalIndicator", 8, Infinity, false],
  ["Extend", "skinTone", 8, 9, false],
  ["Pictographic", "plain", 9, 9, false],
  ["Pictographic", "plain", 12, 9, false],
  ["Pictographic", "plain", 13, 9, false],
  ["Pictographic", "plain", 17, 9, false],
  ["Pictographic", "plain", 15, 9, false],
  ["Pictographic", "plain", 14, 9, false],
  ["Pictographic", "plain", 10, 9, false],
  ["Pictographic", "plain", 11, 9, false],
  ["Pictographic", "plain", 16, 9, false],
  ["Other", "ideograph", 8, 0, false],
  ["Other", "ideograph", 13, 0, false],
  ["Other", "ideograph", 14, 0, false],
  ["Other", "ideograph", 18, 0, false],
  ["Other", "ideograph", 15, 0, false],
  ["Other", "ideograph", 17, 0, false],
  ["Other", "ideograph", 10, 0, false],
  ["Other", "ideograph", 16, 0, false],
  ["Extend", "format", 5, Infinity, false],
];

/** The code points from 0, in runs. A run is two numbers in base 36: its length, and its index in `ROWS`. */
export const RUNS: string = `\
a 0 1 1 2 0 1 2 i 0 3 3 1 4 6 3 1 4 5 3 a 4 1x 3 x 0 1 3 1 5 2 3 1 5 2 3 2 5 1 6 1 5 2 3 1 7 1 8 1 3 5 5 1 3 5 5 1 3
4 5 6 3 1 5 9 3 1 5 6 3 2 5 5 3 4 5 4 3 1 5 1 3 3 5 1 3 2 5 2 3 1 5 1 3 2 5 3 3 4 5 1 3 1 5 1 3 1 5 2 3 1 5 f 3 1 5 1
3 1 5 7 3 1 5 a 3 2 5 3 3 1 5 5 3 3 5 4 3 1 5 6 3 4 5 1 3 1 5 3 3 4 5 1 3 1 5 4 3 2 5 i 3 2 5 3 3 1 5 2q 3 1 5 1 3 1
5 1 3 1 5 1 3 1 5 1 3 1 5 1 3 1 5 1 3 1 5 1 3 1 5 38 3 1 5 f 3 1 5 2q 3 1 5 2 3 1 5 1 3 3 5 1 3 1 5 2 3 1 5 7 3 4 5 1
3 1 5 1 3 1 5 w 3 34 9 8 3 2 a 6 3 4 a 7 3 1 a 1 3 1 a 3 3 h 5 1 a 7 5 7 3 h 5 1 3 7 5 1j 3 1 5 e 3 1s 5 1 3 1 5 1d 3
4 b 1 c 2 b 4m 3 1 a 12 3 2 a 7 3 1 d 13 3 1 d 2 3 2 a 3 3 1 a 19 b 1 3 1 b 1 3 2 b 1 3 2 b 1 3 1 b 8 a r 3 4 a 1 d 5
3 b a 6 e a 3 6 b 5 c 1 3 1 f 1 g 19 3 k b 1 c g 3 1 b 2t 3 7 b 1 e 1 3 6 b 2 3 2 b 1 3 4 b w 3 1 a 1 e 1 3 1 b u 3 r
b 2 a 2h 3 b b 1 3 e a 17 3 9 b 7 3 2 a 1 h 2 d m 3 4 c 1 3 9 c 1 3 3 c 1 3 5 c 2 a f 3 1 a p 3 3 c 2 a 1 3 1 a b i 5
a v g 1 j 2 k 5 a 1 l 8 m l 3 1 g 8 n a o 2 g 9 m 1 h e p 1 q 1 r s s 1 c 2 b 1 t h 3 11 u 1 c 1 t 1 b 1 3 3 t 8 b 4
t 1 v 2 t 1 3 4 b 3 c 8 u 2 3 2 b k 3 8 u 1 3 1 b 2 t 1 a 8 3 2 a 2 3 2 a 2 3 k u 1 a 7 u 1 a 1 u 3 a 4 u 2 a 1 b 1 3
1 w 2 t 4 b 2 a 2 t 2 a 2 t 1 v 1 3 8 a 1 w 4 a 2 u 1 a 1 u 2 3 2 b 2 a a 3 2 u a 3 2 i 1 h 2 a 2 b 1 t 1 a 6 3 4 a 2
3 2 a m 3 1 a 7 3 1 a 2 3 1 a 2 3 1 a 2 3 2 a 1 b 1 a 3 t 2 b 4 a 2 b 2 a 3 b 3 a 1 c 7 a 4 3 1 a 1 3 7 a a 3 2 b 3 3
1 c 1 d a a 2 b 1 t 1 a 9 3 1 a 3 3 1 a 2 3 k u 1 a 7 u 1 a 2 u 1 a 5 u 2 a 1 b 1 3 3 t 5 b 1 a 2 b 1 t 1 a 2 t 1 v 2
a 1 3 f a 2 3 2 b 2 a c 3 7 a 1 u 6 x 1 a 1 b 2 t 1 a 8 3 2 a 2 3 2 a 2 3 k u 1 a 7 u 1 a 2 u 1 a 5 u 2 a 1 b 1 3 1 w
1 b 1 t 3 b 1 c 2 a 2 t 2 a 2 t 1 v 7 a 1 y 1 b 1 w 4 a 2 u 1 a 1 u 2 3 2 c 2 a b 3 1 u 6 3 a a 1 b 1 3 1 a 6 3 3 a 3
3 1 a 4 3 3 a 2 3 1 a 1 3 1 a 2 3 3 a 2 3 3 a 3 3 3 a c 3 4 a 1 w 1 t 1 b 2 t 3 a 3 t 1 a 3 t 1 b 2 a 1 3 6 a 1 w e a
l 3 5 a 1 s 3 t 1 h 8 3 1 a 3 3 1 a 3 3 k u 1 a g u 2 a 1 m 1 3 3 b 4 t 1 a 3 b 1 a 3 b 1 v 7 a 2 b 1 a 3 u 1 a 1 j 1
g 2 a 2 3 2 c 2 a a 3 7 a 1 z 8 3 1 n 1 s 2 t 1 d 8 3 1 a 3 3 1 a n 3 1 a a 3 1 a 5 3 2 a 1 b 1 3 1 t 1 b 1 w 1 t 1 w
2 t 1 a 1 b 2 w 1 a 2 w 2 b 7 a 2 w 5 a 1 j 1 g 1 3 1 a 2 3 2 b 2 a a 3 1 a 2 3 1 10 c a 1 x 1 s 2 t 1 o 8 3 1 a 3 3
1 a 3 3 12 u 2 x 1 3 1 w 2 t 3 b 1 c 1 a 3 t 1 a 3 t 1 v 1 e 1 n 4 a 3 n 1 w 7 n 3 3 2 c 2 a g 3 3 n 7 3 1 a 1 y 2 t
1 a i 3 3 a o 3 1 a 9 3 1 a 1 3 2 a 7 3 3 a 1 b 4 a 1 w 2 t 3 b 1 a 1 b 1 a 7 t 1 w 6 a a 3 2 a 2 t 1 3 c a 1c 3 1 b
1 3 1 11 7 b 4 a 8 3 8 b d 3 11 a 2 3 1 a 1 3 1 a 1 z 2 3 1 z 1 3 1 a 1 z 1 3 6 z 4 3 1 z 7 3 1 z 3 3 1 a 1 3 1 a 1 3
2 z 2 3 1 z 4 3 1 b 1 3 1 11 6 b 1 12 2 b 1 3 2 a 5 3 1 a 1 3 1 a 6 b 1 13 1 a a 3 2 a 4 3 w a o 3 2 b r 3 1 b 1 3 1
b 1 3 1 b 4 3 2 t 8 3 1 a 10 3 4 a e b 1 t 5 b 1 3 2 b 5 3 3 c 8 b 1 a 10 b 1 a 8 3 1 b 6 3 1 a d 3 11 a 17 u 2 14 4
b 1 t 1 b 3 c 2 b 1 14 1 v 1 c 2 t 2 c 1 u g 3 6 u 2 t 2 b 4 u 3 c 1 u 3 14 2 u 7 14 3 u 4 c d u 1 c 1 14 1 t 2 c 6
14 1 c 1 u 1 14 a 3 3 14 1 c 14 3 1 a 1 3 5 a 1 3 2 a 1c 3 2o 15 20 16 2g 17 21 3 1 a 4 3 2 a 7 3 1 a 1 3 1 a 4 3 2 a
15 3 1 a 4 3 2 a x 3 1 a 4 3 2 a 7 3 1 a 1 3 1 a 4 3 2 a f 3 1 a 1l 3 1 a 4 3 2 a 1v 3 2 a 2 c 1 b t 3 3 a q 3 6 a 2e
3 2 a 6 3 2 a il 3 3 a 2h 3 7 a d 3 1 g 4 3 3 b 1 18 9 a 1 g i 3 2 b 1 w 2 3 9 a i 3 2 b c a d 3 1 a 3 3 1 a 2 b c a
1g u 2 b 1 t 7 b 8 t 1 b 2 t 9 b 1 v 1 b 9 3 1 b 2 a a 3 6 a a 3 6 a b 3 3 b 1 19 1 m a 3 6 a 2g 3 1 d 7 a 5 3 2 b y
3 1 b 1 3 5 a 1y 3 a a v 3 1 a 3 b 4 t 2 b 3 t 4 a 2 t 1 b 6 t 3 b 4 a 1 3 3 a 16 3 2 a 5 3 b a 18 3 4 a q 3 6 a b 3
3 a 1l 3 2 b 2 t 1 b 2 a 2 3 1h u 1 t 1 c 1 t 7 c 1 a 1 1a 1 14 1 c 2 14 8 c 6 t a c 2 a 1 c a 3 6 a a 3 6 a e 3 2 a
f s 2 y e m f 1b 2 a c 1b k a 4 b 1 t 6 3 2 u 6 3 x u 1 b 1 w 5 b 1 w 1 b 1 w 4 t 1 b 1 w 1 1c 7 u 1 1d 1 a 2 1e r 3
9 b 9 3 2 g 1 1e 2 c 1 t u u 1 t 4 c 2 t 2 c 1 w 1 1f 2 s 2 u b 3 3 u 14 3 1 c 1 t 2 c 3 t 1 c 1 t 3 c 2 w 8 a 14 3 8
t 8 c 2 t 2 c 3 a f 3 3 a 1f 3 9 n 2 1e 5 a 17 d 2 a 3 d 8 3 8 a 3 c 1 3 d c 1 t 7 c 4 3 1 c 6 3 1 s 2 3 1 1g 2 s 1 z
5 a 5c 3 b b s c f s 4 x 1 m 1 p 2 c 2 b 7q 3 2 a 6 3 2 a 12 3 2 a 6 3 2 a 8 3 1 a 1 3 1 a 1 3 1 a 1 3 1 a v 3 2 a 1h
3 1 a f 3 1 a e 3 2 a 6 3 1 a j 3 2 a 3 3 1 a 9 3 1 a b 3 1 1h 1 1i 1 1j 2 1h 1 5 2 3 4 5 1 3 2 5 2 3 2 5 2 3 3 5 1 3
4 5 2 1k 5 19 1 3 1 5 1 3 2 5 1 3 1 5 5 3 1 5 1 6 1 3 1 5 a 3 1 6 m 3 4 19 1 1l 1 1m 4 f 6 19 2 3 2 a 1 5 a 3 1 5 1 3
4 5 a 3 1 a d 3 3 a c 3 1 5 i 3 1 i 1 g 1 j e a w b 1 c f a 3 3 1 5 1 3 1 5 3 3 1 5 9 3 1 5 2 3 1 5 a 3 1 5 1 8 3 3 1
5 4 3 1 5 d 3 1 6 p 3 2 5 6 3 4 5 1 3 c 5 4 3 a 5 f 3 1 5 2 3 4 a 4 5 6 8 f 3 2 6 d 3 2 5 o 3 1 5 1 3 1 5 i 3 1 5 o 3
1 5 1 3 2 5 3 3 2 5 2 3 1 5 3 3 1 5 1 3 1 5 3 3 1 5 4 3 1 5 2 3 4 5 2 3 1 5 1 3 1 5 1 3 6 5 1 3 1 5 5 3 4 5 4 3 2 5 a
3 1 5 3 3 1 5 5 3 1 5 d 3 2 5 2 3 4 5 2 3 2 5 2 3 2 5 i 3 2 5 2 3 2 5 d 3 1 5 3 3 1 5 b 3 1 5 p 3 1 5 2a 3 1 5 7 3 2
1n c 3 1 6 2 1o 4k 3 1 6 p 3 4 1n 3 6 1 1n 2 6 1 1n 4 3 3 6 4 n 1 i 13 3 3 1e m a b 3 l a 2q 5 1 8 13 5 1 3 2p 5 4 3
10 5 c 3 g 5 2 3 4 5 a 3 2 5 1 3 7 5 2 6 6 3 2 5 2 3 1 8 1 5 4 3 2 5 2 3 1 8 1 5 4 3 3 5 2 3 1 5 2 3 4 5 g 3 4 5 9 3
1 5 b 3 2 6 2 1n 1 3 5 6 2 5 2 3 1 5 4 3 1 8 1 5 1 3 1 6 2 3 2 1n 2 3 1 6 3 3 1 5 1 6 1 5 1 3 1 6 1 3 2 6 2 3 1 6 3 3
1 6 3 3 2 6 8 1p 3 6 5 3 1 8 1 3 1 8 5 3 c 1n b 3 1 6 1 8 1 5 1 3 1 8 1 5 1 8 1 6 1 5 1 8 2 5 1 3 2 5 1 3 1 5 b 3 1 6
2 3 1 6 1 1n a 3 6 1p 2 3 1 6 1 1n 4 6 1 3 1 6 1 3 2 6 1 3 2 5 1 6 1 1n 5 3 1 6 2 3 2 1n 4 3 2 6 b 3 2 1n 1 5 4 3 2
1n 2 5 1 8 5 5 1 1n 1 8 1 5 1 8 1 5 1 8 1 1n d 5 1 3 1 5 4 3 1 5 1 8 1 1n 5 5 2 8 2 1n 1 8 1 1n 1 5 3 8 1 1n 2 5 1 1n
2 5 2 3 1 6 2 3 1 1n 2 3 2 6 2 1n 2 6 1 3 1 6 2 3 1 6 1 3 1 6 1 3 1 6 6 3 1 6 3 3 1 6 6 3 1 1n a 3 2 6 8 3 1 5 6 3 1
6 2 3 1 6 4 3 1 1n 1 3 1 1n 4 3 3 1n 1 3 1 1n b 3 2 6 h 3 a 5 l 3 3 1n 9 3 1 6 e 3 1 1n e 3 1 1n ac 3 2 6 cv 3 3 6 j
3 2 1n 1f 3 1 1n 4 3 1 1n 4 5 q 3 2 a w 3 1 j 1 o y 3 3 d c 3 1 z 8 3 1 i p d 4 3 f d 1 z 1b 3 1 g 1b 3 1 g 3z 3 3 c
2 3 5 a 19 3 1 a 1 3 5 a 1 3 2 a 1k 3 7 a 2 3 e a 1 c n 3 9 a 7 3 1 a 7 3 1 a 7 3 1 a 7 3 1 a 7 3 1 a 7 3 1 a 7 3 1 a
7 3 1 a w c 1v 3 2 n 5 i 5 d 1 z 3 o b g y a q 1o 1 a 2h 1o c a 5y 1o q a c 1o 4 1q 16 1o 4 1r 2 1s 1 1t c 1o 1 1t 1
1o 1 3 1 a 2e 1o 2 a 2 1r 2t 1o 5 a 15 1o 1 1u 1 1v 1 a 2m 1o 1 a 17 1o 5 1w 10 1o 2 1q 9 a 1 1q 1b 1o 1 a 14 1o 8 5
1z 1o 1 1t 1 1o 1 1t 2t 1o 1 1w 59y 1o a 1w 1s 1p g5y 1o l 1u 5 1v d 1w 3 1x wd 1o 3 a 1j 1o 9 a 9o 3 k a 1b 3 4 c 1
3 8 s 2 c w 3 1 r 1 s 28 3 2 c 6 3 8 a 4u 3 1 n 1 d 8 3 2 d 6 z 2 g 5 z 4 o 3 1e 2 j 2 g 1 j 1 g 1 j 5 g 3 1e k a 1 j
3 g 2 o b 3 1 b 3 3 1 b 4 3 1 b n 3 2 t 2 b 1 t 4 3 1 y 3 a a 3 6 a 1k 3 8 a 2 t 1e 3 g t 1 c 1 p 8 a c 3 6 a i c c 3
1 d 1 h 12 3 8 c p 3 b c 1 t 1 w b a 1 3 t 15 3 a 3 c 1 t 5 3 3 u 3 3 10 u 1 c 2 t 4 c 2 t 2 c 2 t 1 1c d 3 1 a b 3 4
a 2 3 5 u 1 s 1 3 9 u a 3 5 u 1 a 15 3 6 c 2 t 2 c 2 t 2 c 9 a 3 3 1 c 8 3 1 c 1 t 2 a a 3 2 a 4 3 g u 1 3 3 u 6 3 1
u 1 14 1 s 1 14 2 u 1c 3 1 c 1 3 3 c 2 3 2 c 5 3 2 c 1 3 1 c 1 3 o a 5 3 b u 1 t 2 s 2 t 5 3 1 t 1 1f a a 6 3 2 a 6 3
2 a 6 3 9 a 7 3 1 a 7 3 1 a 1i 3 2 z 4 o 4 a 28 3 r u 8 3 2 t 1 c 2 t 1 c 2 t 1 3 1 t 1 c 2 a a 3 6 a 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z
1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r
1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y
r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1
1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z 1 1y r 1z c a n 16 4 20 1d 17
4 20 6io 5 a6 1o 2 21 2y 1o 12 21 7 3 c a 5 3 5 a 1 3 1 b o 3 1 a 5 3 1 a 1 3 1 a 2 3 1 a 2 3 1 a 3g 3 1 g g j a5 3 g
g 1s 3 2 j 1i 3 7 j 1 g 1a 3 2 g e 9 1 22 1 23 a 1o 6 a 4 b 3 c 7 s 2 r z 1o 1 a j 1o 1 a 4 1o 4 a 5 3 1 a 3r 3 2 a 1
19 1 a 2o 1o 1p 3 2 24 v 3 3 a 6 3 2 a 6 3 2 a 6 3 2 a 3 3 3 a 7 1o 1 a 7 3 1 a 9 1m 3 19 1 3 1 5 e 3 1 a q 3 1 a j 3
1 a 2 3 1 a f 3 2 a e 3 y a 3f 3 5 a 3 3 4 a 19 3 3 a 2e 3 2 n 1 a c 3 1 o 3 a 1 3 1b a 19 3 1 c 3m a t 3 3 a 1d 3 f
a 1 s r 3 4 a 10 3 9 a 3 i r 3 5 a 12 3 5 s 5 a u 3 1 a 11 3 4 a e 3 16 a 4e 3 2 a a 3 6 a 10 n 4 a 10 n 4 a 14 3 8 a
1g 3 b a 1 3 b g 1 a f g 1 a 7 g 1 a 2 g 1 a b g 1 a f g 1 a 7 g 1 a 2 g 3 a 1g 1e c a 8n 3 9 a m 3 a a 8 3 o a 6 g 1
a 16 g 1 a 9 g 1x a 6 3 2 a 1 3 1 a 18 3 1 a 2 3 3 a 1 3 2 a n 3 1 a 20 3 8 a 9 3 1c a j 3 1 a 2 3 5 a x 3 3 a r 3 5
a 1 3 q j 12 a 1k 3 4 a k 3 2 a 1a 3 1 u 3 b 1 a 2 b 5 a 4 b 4 u 1 a 3 u 1 a r u 2 25 2 a 3 b 4 a 1 v 8 3 1 d 7 a 9 3
7 a 1s 3 w a 11 3 2 s 4 a c 3 9 a 1i 3 3 a t 3 2 a r 3 5 a q 3 7 a 4 3 c a 7 3 28 a 21 3 1j a 1f 3 d a 1f 3 7 a 6 3
10 d 4 h 8 a a d 6 a 12 1e 3 a 5 l o 1e 8 a 2 1e 5s a v 3 1 a 16 o 1 a 2 y 1 o 2 a 2 o g a 3 1e 3 j 8 a 9 j x a 2 1b
1 l 3 13 14 d 8 a m d b h 9 d m a i g 4 m 4 g 12 a s o k a n z 9 a 1 t 1 c 1 t 1h 3 f c 7 3 4 a u 3 1 m 2 g 2 m 1 g 9
a 1 s 2 c 1 t 19 3 3 t 4 c 2 t 2 c 2 3 1 e 4 3 1 m a a 1 26 2 a p 3 7 a a 3 6 a 3 s 10 u 5 s 1 t 6 s 1 1f 1 s 1 a e 3
1 25 2 27 1 28 8 a z 3 1 s 3 3 9 a 2 s 1 t 1c 3 3 t 9 s 1 t 1 w 1 3 2 e 5 3 4 r 1 3 1 29 1 y g 3 1 a k 3 b a i 3 1 a
p 3 3 t 3 s 2 t 1 s 1 w 2 s 6 3 1 p 2 2a 1 13 1q a 7 3 1 a 1 3 1 a 4 3 1 a f 3 1 a b 3 6 a 1b 3 1 s 3 t 8 s 5 a a 3 6
a 1 r 1 s 2 t 1 a 8 3 2 a 2 3 2 a m 3 1 a 7 3 1 a 2 3 1 a 5 3 1 a 1 h 1 s 1 3 1 w 1 t 1 s 4 t 2 a 2 t 2 a 2 t 1 w 2 a
1 3 6 a 1 w 5 a 5 3 2 t 2 a 7 s 3 a 5 s b a a 2b 1 a 1 2b 2 a 1 2b 1 a 12 2b 1 a 1 1e 1 2c 2 2d 6 l 1 a 1 2c 2 a 1 2c
1 a 3 2c 1 2d 1 a 2 2d 1 l 1 2c 1 2e 1 2f 1 l 3 1e 1 a 2 1e 8 a 2 l t a 1h n 3 2g 8 p 2 2g 3 p 1 2g 1 p j n 1 o 1 n 1
a 1 n 1 h 1 z 2 o u a 1c 3 1 w 2 t 6 s 1 t 1 s 2 t 1 w 1 t 2 s 1 t 2 s 4 3 8 a a 3 4m a 1b 3 1 w 2 t 4 s 2 a 4 t 2 s
1 t 2 s r 3 2 r y a 1c 3 3 t 8 s 2 t 1 s 1 t 2 s 4 3 b a a 3 6 a d n j a 17 3 1 s 1 t 1 s 2 t 6 s 1 w 1 s 1 z 1 g 6 a
a 3 6 a k 1e s a q 3 1 d 2 a 1 r 1 t 1 r 2 14 4 r 1 t 5 r 4 a g 3 7 g 55 a 18 d 3 27 9 h 1 27 2 h 1 d 2s a 2b 3 c a 1
3 7 28 2 a 1 28 2 a 8 28 1 a 2 28 1 a o 28 1 2h 5 29 1 a 2 29 2 a 2 y 1 2h 1 2i 1 2j 1 29 1 2j 1 29 1 y 3 o 9 a a o
1y a 8 z 2 a 13 z 3 2k 4 12 2 a 2 12 4 2k 1 12 3 z 1 2k r a 1 2l a x 14 2l 6 x 1 1g 1 i 4 x 8 i 1 2m 8 a 1 2l 6 x 2
1g 3 x 14 2l 2 2n 4 2o d x 1 1g 1 x 1 2m 3 i 1 d 5 i d a g g 1l 3 7 a a 2a 2e a 1 1b 1 2p 3 1b 1 2p 1 1b 1 2p 2g a y
1e e a a 1e 6 a 9 n 1 a 11 n 1 2g 7 p 1 a 6 p 1 2g 1 p 6 n a a t n 3 a w n 2 a m p 1 a 1 2g 7 p 1 2g 2 p 1 2g 2 p 21
a 7 i 1 a 2 i 1 a 12 i 6 x 3 a 1 x 1 a 2 x 1 a 7 x 1 2o 1 x 8 a a i 6 a 6 d 1 a 2 d 1 a w d 5 27 1 a 2 h 1 a 2 27 1 h
1 27 1 h 1 d 7 a a d 6 a 18 j 4 a a j 6u a j d 2 h 2 27 2 d 7 a 2 13 1 2q 1 10 d 2r 1 a y 2r 2 10 5 13 3 a 2 10 1 13
1 2s 1 2t n 2a 1 l 2d a 1 o f a 1e z d a 1 z pm 3 2u a 33 3 1 a 5 3 b a 5g 3 218 a 2r g d a tr 3 1 2a 9 2u 7 2v 1 13
6 2a f 13 a a 32z 1e 5 a g7 3 5a1 a u 1e c l 3 2d 3 l a 1e 1c6 a ft 3 7 a v 3 1 a a 3 4 a 2 3 27 g 1 a a g 6 a u 3 2
a 5 s 1 3 a a 1c 3 7 s f 3 a a a 3 1 a 7 3 1 a l 3 5 a j 3 c0 a z 1e 1 2w 3 1e 4 2w f 1e 5i a 2j d 5 a p j 2 a p j 18
a 1x 3 6 z 4 a 1 12 1 3 1a t 9 2k 7 a 4 s d 3 1s a 1 2x 1 1u 2 2y 1 2z b a 2 30 5 31 9 a 4q5 2x 5 1v 6 2y 8 31 kz 2x
df 1w 15 a 1 1q 9 1w m 31 2p a 37 31 6pp a 4 1x 1 a 7 1x 1 a 2 1x 1 a 2 1o 7x 1u 4 1x f a 1 32 t a 3 2y 2 a 1 32 e a
4 2y 8 a b0 1u 1s4 a 2z 3 5 a d 3 3 a 9 3 7 a a 3 2 a 1 3 2 s 1 3 4 f 318 a 6y 1e 3 j 3 a c4 1e 6 a n j f a h j f a
1a m 2 a n m 9 a 38 g 1o a 6u 3 a a 13 3 2 a 1o 3 2 w 3 b 3 3 6 w 8 19 8 b 2 3 7 b u 3 4 b 1n 3 2 g l a 1u 3 3 b 1 3
3e a k 2a c a k d c a 2f 1p 9 a i 1p 5 33 2 d 3r a 2d 3 1 a 1z 3 1 a 2 3 2 a 1 3 2 a 2 3 2 a 4 3 1 a c 3 1 a 1 3 1 a
7 3 1 a 1t 3 1 a 4 3 2 a 8 3 1 a 7 3 1 a s 3 1 a 4 3 1 a 5 3 1 a 1 3 3 a 7 3 1 a 9g 3 2 a 84 3 2 a fm 3 1j r 4 3 1e r
8 3 1 r e 3 1 r 7 3 f a 5 r 1 a f r uo a v g 6 a 6 2a 5x a 7 p 1 a h p 2 a 7 p 1 a 2 p 1 a 5 p 5 a 1q 2a x a 1 13 34
a 19 z 3 a 7 12 7 z 2 a a z 4 a 2 z 8w a u g 1 m h a 18 z 4 12 a z 5 a 1 z cw a s 2a 4 13 a 2a 5y a u 1e 2 l b 1e 4 a
1 1e 5c a v j 1 a 3 j 1 1b 2 j 1 1b 7 j 2 1b 5 j 1 1b 8 a 2 j 68 a 7 g 1 a 4 g 1 a 2 g 1 a f g 1 a 5h 3 2 a 9 3 7 s
15 a 1w n 7 p 1 z 4 a a n 4 a 2 n lt a 1w d 24 a 1p z 5e a 4 3 1 a r 3 1 a 2 3 1 a 1 3 2 a 1 3 1 a a 3 1 a 4 3 1 a 1
3 1 a 1 3 6 a 1 3 4 a 1 3 1 a 1 3 1 a 1 3 1 a 3 3 1 a 2 3 1 a 1 3 2 a 1 3 1 a 1 3 1 a 1 3 1 a 1 3 1 a 1 3 1 a 2 3 1 a
1 3 2 a 4 3 1 a 7 3 1 a 4 3 1 a 4 3 1 a 1 3 1 a a 3 1 a h 3 5 a 3 3 1 a 5 3 1 a h 3 1g a 2 3 7i a 4 3 1 1n 13 3 4 34
2s 3 c 34 f 3 2 34 f 3 1 34 e 3 1 35 1 34 11 3 a 34 b 5 2 3 3 o u 5 1 3 1 d 1m 5 2 3 1 z 3 o 2 8 c 5 2 8 e 5 1 35 2 5
a 35 i 36 1 o 1k 34 q 37 1 1o 1 35 1 1t d 34 a 1o 1 1n k 1o 1 1n 2 1o 5 35 1 1t 3 35 1 2x 4 34 9 1o 7 34 2 35 e 34 6
1u 4a 34 d 35 3 1n 5 35 1 1n 6 35 1 1n 4 35 1 6 2 3 9 6 9 35 1 6 1t 35 1 1n 4 35 1 6 l 35 1 1n 2 3 2 6 1 3 3 6 2 3 2
6 7 35 1 1n 4 35 3 1n j 35 1 1n 1 35 1 1n 1 35 1 1n 3 35 1 1n 4 6 5 35 c 6 1 1n c 35 1 1n 3 35 2 3 1 6 1 35 1 6 1 3 1
6 3 35 5 38 8 35 1 1n c 35 1 1n 9 35 1 1n 6 35 1 1n o 35 1 6 1 35 1 6 1 1n 3 35 4 1n 3 35 2 1n 4 35 1 1n m 35 1 1n i
35 1 1n 11 35 1 1n c 35 1 1n 2 35 1 1n 7 35 1 1n 3 35 1 1n b 35 1 1n e 35 1 1n 4 35 1 1n 4 35 3 1n 3 35 4 1n 9 35 1
1n 1 35 3 1n 1 35 1 6 1 3 9 35 1 1n 4 35 1 1n 4 35 2 1n 16 35 b 3 2 6 4 35 1 3 o 1n 7 3 2 6 2 3 7 6 1 39 c 3 1 6 2 3
4 6 2 3 1 6 4 3 2 35 d 3 1 39 1 6 2 3 1 6 8 3 2 6 9 3 1 6 5 3 3 6 c 3 3 6 8 3 3 6 2 3 1 6 1 3 1 6 4 3 1 6 6 3 1 6 3 3
1 6 6 3 1 6 l 35 1 1n 1r 35 1c 3 7 35 1 1n 5 35 1 1n 3 35 1 1n 2 35 1 1n 3 35 1 1n k 35 1 1n 4 35 1 1n 6 35 2 1n 1 35
1 1n 9 35 5 3 1 6 1 35 3 6 1 35 2 39 2 i 1 3a 2 3b 1 3c 3 34 1 3d 3 3e 6 6 3 3 1 6 1 3 2 35 3 34 1 6 2 3 1 6 3 39 2
3f 1 3g 1 3a 2 3b 3 34 38 3 3 2a 4 j 5 2a 2d 3 4 d 1 2a 6 34 c 3a 4 34 1 3e f 34 c 3 4 34 1k 3 8 34 a 3 6 34 14 3 8
34 u 3 2 34 2 o a 1e 4 34 2 1e e 34 9 j 13 34 c i 1 3b 3 3a 9 35 6 39 1 3f 8 39 8 3f 1 39 2 3f 8 39 1 n 3 39 1 3a 6
39 1 n 5 39 1 3f 3 3g f 39 d 3f 5 3g 1 3a 1 3b 4 3g 2 3b 1 3e 1 3g 1 3a 4 3g 5 35 d 39 6 3f b 3g 2 3b 6 3a 3 3b 2 3a
a 3g 6 3a 1 35 2 3g 8 3a 1 3b 1 3e 3 3a n 3f p 3g 2c z 4 j 8 34 e d 2 34 4 3a 1 3b 3 3d 3 3a 2 3e 3 34 3 3a 4 3b 2 3d
1 3h 1 3c 3 34 1 3c 1 3h 6 3a j 3b 4 3e 3 3d 7 3b 4 3e 3 3d 1 3h 1 3d 3 3b 3 3e 1 3h 1 34 1 3c 4 34 1 3c 2 3d 7 3b 3
3e 2 3d 1 3h 2 34 1 3h 8 3e 1 3d 1 3h 1 3c 4 34 1 3c 7 3e 2 3d 7 34 43 o 1 a 1j o 11 1e a o 1 j 5 a se 34 2 3 wyf 3i
7 3j 2 3k w 3l 379 3i 4 3k 1 3m 6 3n 66 3i 2 3l 4g2 3i c 3n 2 3l 5rl 3o f 3l ha 3p 1wi 3l f2 3i 15s 3l 2 3 3t7 3j 5
3l 38g 3m 3be 3n 1478 3l 2 3 1eke a 2 3 1eke a 2 3 1eke a 2 3 1eke a 2 3 1eke a 2 3 1eke a 2 3 1eke a 2 3 1eke a 2 3
1eke a 2 3 1eke a 2 3 1 1m 1 19 u 1m 2o 3q 3k 1m 6o b 2s0 1m 1bem a 2 3 1eke 5 2 3 1eke 5 2 3`;
