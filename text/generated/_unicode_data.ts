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

/** The code points, in runs. A run is two numbers in base 36: its first code point, and its index in `ROWS`. */
export const RUNS: string = `\
000000000a01000b00000d02000e00000w03000z04001003001604001703001c04001m03003j00004g03004h05004i03004k05004l03004n05\
004p06004q05004r03004t07004u08004v03004w05005103005205005703005805005c03005i05005j03005s05005t03005z05006103006605\
006a03006e05006f03006g05006j03006k05006m03006o05006p03006q05006s03006v05006z03007005007103007205007303007505007603\
007l05007m03007n05007o03007v05007w03008605008803008b05008c03008h05008k03008o05008p03008v05008z03009005009103009405\
009803009905009a03009e05009g03009y0500a00300a30500a40300cu0500cv0300cw0500cx0300cy0500cz0300d00500d10300d20500d303\
00d40500d50300d60500d70300d80500d90300gh0500gi0300gx0500gy0300jo0500jp0300jr0500js0300jt0500jw0300jx0500jy0300k005\
00k10300k80500kc0300kd0500ke0300kf0500kg0300lc0900og0300oo0a00oq0300ow0a00p00300p70a00p80300p90a00pa0300pd0500pu0a\
00pv0500q20300q90500qq0300qr0500qy0300sh0500si0300sw0500uo0300up0500uq0300w30b00w70c00w80b00wa03010w0a010x03011z0a\
01210301280d012903013c0d013d03013f0a013h03013k0a013l0b014u03014v0b014w03014x0b014z0301500b01520301530b01540a015c03\
01630a01670d016803016d0a016o0e016u0301740b017a0c017f03017g0f017h0g017i03018r0b019b0c019c03019s0b019t0301cm0b01ct0e\
01cu0301cv0b01d10301d30b01d50301d60b01da0301e60a01e70e01e80301e90b01ea0301f40b01fv0a01fx0301ie0b01ip0301iq0a01j403\
01kb0b01kk0301kr0a01kt0h01ku0d01kw0301li0c01lm0301ln0c01lw0301lx0c01m00301m10c01m60a01m80301mn0a01mo0301nd0c01ng0a\
01ni0301nj0a01nk0i01nv0a01o00g01ov0j01ow0k01oy0a01p30l01p40m01pc0301px0g01py0n01q60o01qg0g01qi0m01qr0h01qs0p01r60q\
01r70r01r80s01s00c01s10b01s30t01s40301sl0u01tm0c01tn0t01to0b01tp0301tq0t01tt0b01u10t01u50v01u60t01u80301u90b01ud0c\
01ug0u01uo0301uq0b01us0301vc0u01vk0301vl0b01vm0t01vo0a01vp0301vx0a01vz0301w10a01w30301w50u01wp0a01wq0u01wx0a01wy0u\
01wz0a01x20u01x60a01x80b01x90301xa0w01xb0t01xd0b01xh0a01xj0t01xl0a01xn0t01xp0v01xq0301xr0a01xz0w01y00a01y40u01y60a\
01y70u01y80301ya0b01yc0a01ye0301yo0u01yq0301z00i01z20h01z30a01z50b01z70t01z80a01z90301zf0a01zj0301zl0a01zn0302090a\
020a03020h0a020i03020k0a020l03020n0a020o03020q0a020s0b020t0a020u0t020x0b020z0a02130b02150a02170b021a0a021d0c021e0a\
021l03021p0a021q03021r0a021y0302280b022a03022d0c022e0d022f0a022p0b022r0t022s0a022t0302320a02330302360a02370302390u\
023t0a023u0u02410a02420u02440a02450u024a0a024c0b024d03024e0t024h0b024m0a024n0b024p0t024q0a024r0t024t0v024u0a024w03\
024x0a025c03025e0b025g0a025i03025u0a02610u02620x02680a02690b026a0t026c0a026d03026l0a026n03026p0a026r03026t0u027d0a\
027e0u027l0a027m0u027o0a027p0u027u0a027w0b027x03027y0w027z0b02800t02810b02840c02850a02870t02890a028b0t028d0v028e0a\
028l0y028m0b028n0w028o0a028s0u028u0a028v0u028w03028y0c02900a029203029d0u029e03029k0a029u0b029v03029w0a029x0302a30a\
02a60302a90a02aa0302ae0a02ah0302aj0a02ak0302al0a02am0302ao0a02ar0302at0a02aw0302az0a02b20302be0a02bi0w02bj0t02bk0b\
02bl0t02bn0a02bq0t02bt0a02bu0t02bx0b02by0a02c00302c10a02c70w02c80a02cm0302d70a02dc0s02dd0t02dg0h02dh0302dp0a02dq03\
02dt0a02du0302dx0u02eh0a02ei0u02ey0a02f00m02f10302f20b02f50t02f90a02fa0b02fd0a02fe0b02fh0v02fi0a02fp0b02fr0a02fs0u\
02fv0a02fw0j02fx0g02fy0a02g00302g20c02g40a02g60302gg0a02gn0z02go0302gw0n02gx0s02gy0t02h00d02h10302h90a02ha0302hd0a\
02he0302i10a02i20302ic0a02id0302ii0a02ik0b02il0302im0t02in0b02io0w02ip0t02iq0w02ir0t02it0a02iu0b02iv0w02ix0a02iy0w\
02j00b02j20a02j90w02jb0a02jg0j02jh0g02ji0302jj0a02jk0302jm0b02jo0a02jq0302k00a02k10302k31002k40a02kg0x02kh0s02ki0t\
02kk0o02kl0302kt0a02ku0302kx0a02ky0302l10u02m30x02m50302m60w02m70t02m90b02mc0c02md0a02me0t02mh0a02mi0t02ml0v02mm0e\
02mn0n02mo0a02ms0n02mv0w02mw0n02n30302n60c02n80a02na0302nq0n02nt0302o00a02o10y02o20t02o40a02o50302on0a02oq0302pe0a\
02pf0302po0a02pp0302pq0a02ps0302pz0a02q20b02q30a02q70w02q80t02qa0b02qd0a02qe0b02qf0a02qg0t02qn0w02qo0a02qu0302r40a\
02r60t02r80302r90a02rl0302sx0b02sy0302sz1102t00b02t70a02tb0302tj0b02tr0302u40a02v50302v70a02v80302v90a02va0z02vb03\
02vd0z02ve0302vf0a02vg0z02vh0302vi0z02vo0302vs0z02vt0302w00z02w10302w40a02w50302w60a02w70302w80z02wa0302wc0z02wd03\
02wh0b02wi0302wj1102wk0b02wq1202wr0b02wt0302wu0a02ww0302x10a02x20302x30a02x40b02xa1302xb0a02xc0302xm0a02xo0302xs0a\
02yo0302zc0b02ze0303050b03060303070b03080303090b030a03030e0t030g03030o0a030p03031p0a031t0b03270t03280b032d03032e0b\
032g03032l0c032o0b032w0a032x0b033x0a033y0303460b034703034d0a034e03034r0a035s0u036z1403710b03750t03760b03770c037a0b\
037c14037d0v037e0c037f0t037h0c037j0u037k0303800u03860t03880b038a0u038e0c038h0u038i14038l0u038n14038u0u038x0c03910u\
039e0c039f14039g0t039h0c039j14039p0c039q0u039r14039s0303a21403a50c03a60303ba0a03bb0303bc0a03bh0303bi0a03bk0303cw15\
03fk1603hk1703k00303m10a03m20303m60a03m80303mf0a03mg0303mh0a03mi0303mm0a03mo0303nt0a03nu0303ny0a03o00303ox0a03oy03\
03p20a03p40303pb0a03pc0303pd0a03pe0303pi0a03pk0303pz0a03q00303rl0a03rm0303rq0a03rs0303tn0a03tp0c03tr0b03ts0303ul0a\
03uo0303ve0a03vk0303xy0a03y00303y60a03y80304gt0a04gw0304jd0a04jk0304jx0g04jy0304k20b04k51804k60a04kf0g04kg0304ky0b\
04l00w04l10304l30a04lc0304lu0b04lw0a04m80304ml0a04mm0304mp0a04mq0b04ms0a04n40u04ok0b04om0t04on0b04ou0t04p20b04p30t\
04p50b04pe0v04pf0b04pg0304pp0b04pq0a04ps0304q20a04q80304qi0a04qo0304qz0b04r21904r30m04r40304re0a04rk0304u00d04u10a\
04u80304ud0b04uf0304vd0b04ve0304vf0a04vk0304xi0a04xs0304yn0a04yo0b04yr0t04yv0b04yx0t04z00a04z40t04z60b04z70t04zd0b\
04zg0a04zk0304zl0a04zo03050u0a050w0305110a051c03052k0a052o03053e0a053k03053v0a053y03055j0b055l0t055n0b055o0a055q03\
055s0u05790t057a0c057b0t057c0c057j0a057k1a057l14057m0c057n14057p0c057x0t05830c058d0a058f0c058g03058q0a058w0305960a\
059c03059q0a059s0s05a70y05a90m05an1b05b20a05b41b05bg0a05c00b05c40t05c50305cb0u05cd0305cj0u05dg0b05dh0w05di0b05dn0w\
05do0b05dp0w05dq0t05du0b05dv0w05dw1c05dx0u05e41d05e50a05e61e05e80305ez0b05f80305fh0g05fj1e05fk0c05fm0t05fn0u05gh0t\
05gi0c05gm0t05go0c05gq0w05gr1f05gs0s05gu0u05gw0305h70u05ha0305ie0c05if0t05ig0c05ii0t05il0c05im0t05in0c05iq0w05is0a\
05j00305k40t05kc0c05kk0t05km0c05ko0a05kr0305l60a05l90305mo0n05mx1e05mz0a05n40d05ob0a05od0d05og0305oo0a05ow0c05oz03\
05p00c05pd0t05pe0c05pl0305pp0c05pq0305pw0s05px0305pz1g05q00s05q20z05q30a05q80305vk0b05vv0c05wn0s05x20x05x60m05x70p\
05x80c05xa0b05xc0306520a065403065a0a065c03066e0a066g03066m0a066o03066w0a066x03066y0a066z0306700a06710306720a067303\
067y0a068003069h0a069i03069x0a069y0306ac0a06ae0306ak0a06al0306b40a06b60306b90a06ba0306bj0a06bk0306bv1h06bw1i06bx1j\
06by1h06c00506c10306c30506c70306c80506ca0306cc0506ce0306cg0506cj0306ck0506co1k06cq1906cv0306cw0506cx0306cy0506d003\
06d10506d20306d70506d80606d90306da0506db0306dl0606dm0306e81906ec1l06ed1m06ee0f06ei1906eo0306eq0a06es0506et0306f305\
06f40306f50506f90306fj0a06fk0306fx0a06g00306gc0506gd0306gv0i06gw0g06gx0j06gy0a06hc0b06i80c06i90a06io0306ir0506is03\
06it0506iu0306ix0506iy0306j70506j80306ja0506jb0306jl0506jm0806jn0306jq0506jr0306jv0506jw0306k90606ka0306kz0506l103\
06l70506lb0306lc0506lo0306ls0506m20306mh0506mi0306mk0a06mo0506ms0806my0306nd0606nf0306ns0506nu0306oi0506oj0306ok05\
06ol0306p30506p40306ps0506pt0306pu0506pw0306pz0506q10306q30506q40306q70506q80306q90506qa0306qd0506qe0306qi0506qj03\
06ql0506qp0306qr0506qs0306qt0506qu0306qv0506r10306r20506r30306r80506rc0306rg0506ri0306rs0506rt0306rw0506rx0306s205\
06s30306sg0506si0306sk0506so0306sq0506ss0306su0506sw0306te0506tg0306ti0506tk0306tx0506ty0306u10506u20306ud0506ue03\
06v30506v40306xe0506xf0306xm1n06xo0306y00606y11o06y303072n06072o03073d1n073h06073k1n073l06073n1n073o03073s06073v0n\
073z0i07400307531e07560a075s0307630a076o05079e08079f0507ai0307aj0507d80307dc0507ec0307eo0507f40307f60507fa0307fk05\
07fm0307fn0507fu0607fw0307g20507g40307g60807g70507g80307gc0507ge0307gg0807gh0507gi0307gm0507gp0307gr0507gs0307gu05\
07gy0307he0507hi0307hr0507hs0307i30607i51n07i70307i80607id0507if0307ih0507ii0307im0807in0507io0307ip0607iq0307is1n\
07iu0307iw0607ix0307j00507j10607j20507j30307j40607j50307j60607j80307ja0607jb0307je0607jf0307ji0607jk1p07js0607jv03\
07k00807k10307k20807k30307k81n07kk0307kv0607kw0807kx0507ky0307kz0807l00507l10807l20607l30507l40807l50507l70307l805\
07la0307lb0507lc0307ln0607lo0307lq0607lr1n07ls0307m21p07m80307ma0607mb1n07mc0607mg0307mh0607mi0307mj0607ml0307mm05\
07mo0607mp1n07mq0307mv0607mw0307my1n07n00307n40607n60307nh1n07nj0507nk0307no1n07nq0507ns0807nt0507ny1n07nz0807o005\
07o10807o20507o30807o41n07o50507oi0307oj0507ok0307oo0507op0807oq1n07or0507ow0807oy1n07p00807p11n07p20507p30807p61n\
07p70507p91n07pa0507pc0307pe0607pf0307ph1n07pi0307pk0607pm1n07po0607pq0307pr0607ps0307pu0607pv0307pw0607px0307py06\
07pz0307q50607q60307q90607qa0307qg1n07qh0307qr0607qt0307r10507r20307r80607r90307rb0607rc0307rg1n07rh0307ri1n07rj03\
07rn1n07rq0307rr1n07rs0307s30607s50307sm0507sw0307th1n07tk0307tt0607tu0307u81n07u90307un1n07uo0308500608520308hx06\
08i00308ij1n08il0308k01n08k10308k51n08k60508ka0308l00a08l20308ly0j08lz0o08m00308my0d08n10308nd0z08ne0308nm0i08nn0d\
08oc0308og0d08ov0z08ow0308q70g08q80308rj0g08rk0308vj0c08vm0308vo0a08vt0308x20a08x30308x40a08x90308xa0a08xc0308yw0a\
08z30308z50a08zj0c08zk0309070a090g03090n0a090o03090v0a090w0309130a091403091b0a091c03091j0a091k03091r0a091s03091z0a\
09200309270a09280c093403094z0n09510i09560d095b0z095c0o095f0g095q0a096o1o097e0a097f1o099w0a09a81o09g60a09gw1o09h81q\
09hc1o09ii1r09im1s09io1t09ip1o09j11t09j21o09j30309j40a09j51o09lj0a09ll1r09ln1o09og0a09ol1o09pq1u09pr1v09ps0a09pt1o\
09sf0a09sg1o09tn1w09ts1o09us1q09uu0a09v31q09v41o09wf0a09wg1o09xk0509xs1o09zr1t09zs1o09zt1t09zu1o0a2n1w0a2o1o0fcm1w\
0fcw1p0feo1o0vkm1u0vl71v0vlc1w0vlp1x0vls1o0wi50a0wi81o0wjr0a0wk0030wto0a0wu8030wvj0c0wvn030wvo0s0wvw0c0wvy030wwu0r\
0wwv0s0www030wz40c0wz6030wzc0a0wzk030x4e0n0x4f0d0x4g030x4o0d0x4q0z0x4w0g0x4y0z0x530o0x571e0x5a0j0x5c0g0x5e0j0x5f0g\
0x5g0j0x5h0g0x5m1e0x5p0a0x690j0x6a0g0x6d0o0x6f030x6q0b0x6r030x6u0b0x6v030x6z0b0x70030x7n0t0x7p0b0x7r0t0x7s030x7w0y\
0x7x0a0x80030x8a0a0x8g030xa00a0xa80t0xaa030xbo0t0xc40c0xc50p0xc60a0xce030xcq0a0xcw0c0xde030xdq0d0xdr0h0xds030xeu0c\
0xf2030xfr0c0xg20t0xg30w0xg40a0xgf030xgg150xh90a0xhc0c0xhf0t0xhg030xhl0u0xho030xhr0u0xir0c0xis0t0xiu0c0xiy0t0xj00c\
0xj20t0xj41c0xj5030xji0a0xjj030xju0a0xjy030xk00u0xk50s0xk6030xk70u0xkg030xkq0u0xkv0a0xkw030xm10c0xm70t0xm90c0xmb0t\
0xmd0c0xmf0a0xmo030xmr0c0xms030xn00c0xn10t0xn20a0xn4030xne0a0xng030xnk0u0xo0030xo10u0xo4030xoa0u0xob140xoc0s0xod14\
0xoe0u0xog030xps0c0xpt030xpu0c0xpx030xpz0c0xq1030xq60c0xq8030xq90c0xqa030xqb0a0xqz030xr40u0xrf0t0xrg0s0xri0t0xrk03\
0xrp0t0xrq1f0xrr0a0xs1030xs70a0xs9030xsf0a0xsh030xsn0a0xsw030xt30a0xt4030xtb0a0xtc030xuu0z0xuw0o0xv00a0xv4030xxc0u\
0xy3030xyb0t0xyd0c0xye0t0xyg0c0xyh0t0xyj030xyk0t0xyl0c0xym0a0xyo030xyy0a0xz41y0xz51z0xzw1y0xzx1z0y0o1y0y0p1z0y1g1y\
0y1h1z0y281y0y291z0y301y0y311z0y3s1y0y3t1z0y4k1y0y4l1z0y5c1y0y5d1z0y641y0y651z0y6w1y0y6x1z0y7o1y0y7p1z0y8g1y0y8h1z\
0y981y0y991z0ya01y0ya11z0yas1y0yat1z0ybk1y0ybl1z0ycc1y0ycd1z0yd41y0yd51z0ydw1y0ydx1z0yeo1y0yep1z0yfg1y0yfh1z0yg81y\
0yg91z0yh01y0yh11z0yhs1y0yht1z0yik1y0yil1z0yjc1y0yjd1z0yk41y0yk51z0ykw1y0ykx1z0ylo1y0ylp1z0ymg1y0ymh1z0yn81y0yn91z\
0yo01y0yo11z0yos1y0yot1z0ypk1y0ypl1z0yqc1y0yqd1z0yr41y0yr51z0yrw1y0yrx1z0yso1y0ysp1z0ytg1y0yth1z0yu81y0yu91z0yv01y\
0yv11z0yvs1y0yvt1z0ywk1y0ywl1z0yxc1y0yxd1z0yy41y0yy51z0yyw1y0yyx1z0yzo1y0yzp1z0z0g1y0z0h1z0z181y0z191z0z201y0z211z\
0z2s1y0z2t1z0z3k1y0z3l1z0z4c1y0z4d1z0z541y0z551z0z5w1y0z5x1z0z6o1y0z6p1z0z7g1y0z7h1z0z881y0z891z0z901y0z911z0z9s1y\
0z9t1z0zak1y0zal1z0zbc1y0zbd1z0zc41y0zc51z0zcw1y0zcx1z0zdo1y0zdp1z0zeg1y0zeh1z0zf81y0zf91z0zg01y0zg11z0zgs1y0zgt1z\
0zhk1y0zhl1z0zic1y0zid1z0zj41y0zj51z0zjw1y0zjx1z0zko1y0zkp1z0zlg1y0zlh1z0zm81y0zm91z0zn01y0zn11z0zns1y0znt1z0zok1y\
0zol1z0zpc1y0zpd1z0zq41y0zq51z0zqw1y0zqx1z0zro1y0zrp1z0zsg1y0zsh1z0zt81y0zt91z0zu01y0zu11z0zus1y0zut1z0zvk1y0zvl1z\
0zwc1y0zwd1z0zx41y0zx51z0zxw1y0zxx1z0zyo1y0zyp1z0zzg1y0zzh1z10081y10091z10101y10111z101s1y101t1z102k1y102l1z103c1y\
103d1z10441y10451z104w1y104x1z105o1y105p1z106g1y106h1z10781y10791z10801y10811z108s1y108t1z109k1y109l1z10ac1y10ad1z\
10b41y10b51z10bw1y10bx1z10co1y10cp1z10dg1y10dh1z10e81y10e91z10f01y10f11z10fs1y10ft1z10gk1y10gl1z10hc1y10hd1z10i41y\
10i51z10iw1y10ix1z10jo1y10jp1z10kg1y10kh1z10l81y10l91z10m01y10m11z10ms1y10mt1z10nk1y10nl1z10oc1y10od1z10p41y10p51z\
10pw1y10px1z10qo1y10qp1z10rg1y10rh1z10s81y10s91z10t01y10t11z10ts1y10tt1z10uk1y10ul1z10vc1y10vd1z10w41y10w51z10ww1y\
10wx1z10xo1y10xp1z10yg1y10yh1z10z81y10z91z11001y11011z110s1y110t1z111k1y111l1z112c1y112d1z11341y11351z113w1y113x1z\
114o1y114p1z115g1y115h1z11681y11691z11701y11711z117s1y117t1z118k1y118l1z119c1y119d1z11a41y11a51z11aw1y11ax1z11bo1y\
11bp1z11cg1y11ch1z11d81y11d91z11e01y11e11z11es1y11et1z11fk1y11fl1z11gc1y11gd1z11h41y11h51z11hw1y11hx1z11io1y11ip1z\
11jg1y11jh1z11k81y11k91z11l01y11l11z11ls1y11lt1z11mk1y11ml1z11nc1y11nd1z11o41y11o51z11ow1y11ox1z11po1y11pp1z11qg1y\
11qh1z11r81y11r91z11s01y11s11z11ss1y11st1z11tk1y11tl1z11uc1y11ud1z11v41y11v51z11vw1y11vx1z11wo1y11wp1z11xg1y11xh1z\
11y81y11y91z11z01y11z11z11zs1y11zt1z120k1y120l1z121c1y121d1z12241y12251z122w1y122x1z123o1y123p1z124g1y124h1z12581y\
12591z12601y12611z126s1y126t1z127k1y127l1z128c1y128d1z12941y12951z129w1y129x1z12ao1y12ap1z12bg1y12bh1z12c81y12c91z\
12d01y12d11z12ds1y12dt1z12ek1y12el1z12fc1y12fd1z12g41y12g51z12gw1y12gx1z12ho1y12hp1z12ig1y12ih1z12j81y12j91z12k01y\
12k11z12ks1y12kt1z12lk1y12ll1z12mc1y12md1z12n41y12n51z12nw1y12nx1z12oo1y12op1z12pg1y12ph1z12q81y12q91z12r01y12r11z\
12rs1y12rt1z12sk1y12sl1z12tc1y12td1z12u41y12u51z12uw1y12ux1z12vo1y12vp1z12wg1y12wh1z12x81y12x91z12y01y12y11z12ys1y\
12yt1z12zk1y12zl1z130c1y130d1z13141y13151z131w1y131x1z132o1y132p1z133g1y133h1z13481y13491z13501y13511z135s1y135t1z\
136k1y136l1z137c1y137d1z13841y13851z138w1y138x1z139o1y139p1z13ag1y13ah1z13b81y13b91z13c01y13c11z13cs1y13ct1z13dk1y\
13dl1z13ec1y13ed1z13f41y13f51z13fw1y13fx1z13go1y13gp1z13hg1y13hh1z13i81y13i91z13j01y13j11z13js1y13jt1z13kk1y13kl1z\
13lc1y13ld1z13m41y13m51z13mw1y13mx1z13no1y13np1z13og1y13oh1z13p81y13p91z13q01y13q11z13qs1y13qt1z13rk1y13rl1z13sc1y\
13sd1z13t41y13t51z13tw1y13tx1z13uo1y13up1z13vg1y13vh1z13w81y13w91z13x01y13x11z13xs1y13xt1z13yk1y13yl1z13zc1y13zd1z\
14041y14051z140w1y140x1z141o1y141p1z142g1y142h1z14381y14391z14401y14411z144s1y144t1z145k1y145l1z146c1y146d1z14741y\
14751z147w1y147x1z148o1y148p1z149g1y149h1z14a81y14a91z14b01y14b11z14bs1y14bt1z14ck1y14cl1z14dc1y14dd1z14e41y14e51z\
14ew1y14ex1z14fo1y14fp1z14gg1y14gh1z14h81y14h91z14i01y14i11z14is1y14it1z14jk1y14jl1z14kc1y14kd1z14l41y14l51z14lw1y\
14lx1z14mo1y14mp1z14ng1y14nh1z14o81y14o91z14p01y14p11z14ps1y14pt1z14qk1y14ql1z14rc1y14rd1z14s41y14s51z14sw1y14sx1z\
14to1y14tp1z14ug1y14uh1z14v81y14v91z14w01y14w11z14ws1y14wt1z14xk1y14xl1z14yc1y14yd1z14z41y14z51z14zw1y14zx1z150o1y\
150p1z151g1y151h1z15281y15291z15301y15311z153s1y153t1z154k1y154l1z155c1y155d1z15641y15651z156w1y156x1z157o1y157p1z\
158g1y158h1z15981y15991z15a01y15a11z15as1y15at1z15bk1y15bl1z15cc1y15cd1z15d41y15d51z15dw1y15dx1z15eo1y15ep1z15fg1y\
15fh1z15g81y15g91z15h01y15h11z15hs1y15ht1z15ik1y15il1z15jc1y15jd1z15k41y15k51z15kw1y15kx1z15lo1y15lp1z15mg1y15mh1z\
15n81y15n91z15o01y15o11z15os1y15ot1z15pk1y15pl1z15qc1y15qd1z15r41y15r51z15rw1y15rx1z15so1y15sp1z15tg1y15th1z15u81y\
15u91z15v01y15v11z15vs1y15vt1z15wk1y15wl1z15xc1y15xd1z15y41y15y51z15yw1y15yx1z15zo1y15zp1z160g1y160h1z16181y16191z\
16201y16211z162s1y162t1z163k1y163l1z164c1y164d1z16541y16551z165w1y165x1z166o1y166p1z167g1y167h1z16881y16891z16901y\
16911z169s1y169t1z16ak1y16al1z16bc1y16bd1z16c41y16c51z16cw1y16cx1z16do1y16dp1z16eg1y16eh1z16f81y16f91z16g01y16g11z\
16gs1y16gt1z16hk1y16hl1z16ic1y16id1z16j41y16j51z16jw1y16jx1z16ko1y16kp1z16lg0a16ls1616mf2016mj1716nw2016o0051d6o1o\
1dgu211dgw1o1dju211dkw031dl30a1dlf031dlk0a1dlp031dlq0b1dlr031dmf0a1dmg031dml0a1dmm031dmn0a1dmo031dmq0a1dmr031dmt0a\
1dmu031dqa0g1dqb0j1dqr031e0w0g1e1c031e340j1e36031e4o0j1e4v0g1e4w031e660g1e68091e6m221e6n231e6o1o1e6y0a1e740b1e780c\
1e7b0s1e7i0r1e7k1o1e8j0a1e8k1o1e930a1e941o1e980a1e9c031e9h0a1e9i031ed90a1edb191edc0a1edd1o1eg1031ehq241ehs031ein0a\
1eiq031eiw0a1eiy031ej40a1ej6031ejc0a1eje031ejh0a1ejk1o1ejr0a1ejs031ejz0a1ek01m1ek9191ekc031ekd051eke031eks0a1ekt03\
1elj0a1elk031em30a1em4031em60a1em7031emm0a1emo031en20a1eo0031erf0a1erk031ern0a1err031et00a1et3031evh0n1evj0a1evk03\
1evw0o1evx0a1ew0031ew10a1exc031eyl0c1eym0a1f28031f310a1f34031f4h0a1f4w0s1f4x031f5o0a1f5s031f6s0a1f710i1f74031f7v0a\
1f80031f920s1f970a1f9c031fa60a1fa7031fb80a1fbc031fbq0a1fcw031fha0a1fhc031fhm0a1fhs0n1fis0a1fiw0n1fjw0a1fk0031fl40a\
1flc031fms0a1fn3031fn40g1fnf0a1fng0g1fnv0a1fnw0g1fo30a1fo40g1fo60a1fo70g1foi0a1foj0g1foy0a1foz0g1fp60a1fp70g1fp90a\
1fpc1e1fqs0a1fr4031fzr0a1g00031g0m0a1g0w031g140a1g1s0g1g1y0a1g1z0g1g350a1g360g1g3f0a1g5c031g5i0a1g5k031g5l0a1g5m03\
1g6u0a1g6v031g6x0a1g70031g710a1g73031g7q0a1g7r031g9r0a1g9z031ga80a1gbk031gc30a1gc4031gc60a1gcb031gd80a1gdb031ge20a\
1ge7031ge80j1gey0a1gg0031ghk0a1gho031gi80a1gia031gjk0u1gjl0b1gjo0a1gjp0b1gjr0a1gjw0b1gk00u1gk40a1gk50u1gk80a1gk90u\
1gl0251gl20a1gl40b1gl70a1glb0v1glc031glk0d1gll0a1gls031gm10a1gm8031go00a1gow031gpx0s1gpz0a1gq3031gqf0a1gqo031gs60a\
1gs9031gt20a1gt4031gtv0a1gu0031guq0a1gux031gv10a1gvd031gvk0a1gxs031gzt0a1h1c031h2r0a1h34031h4j0a1h4q031h4w0d1h5w0h\
1h600a1h680d1h6i0a1h6o1e1h7q0a1h7t0l1h7y1e1h8m0a1h8u1e1h8w0a1heo031hfj0a1hfk0o1hgq0a1hgr0y1hgt0o1hgu0a1hgw0o1hgy0a\
1hhe1e1hhh0j1hhk0a1hhs0j1hi10a1hiy1b1hj00l1hj1131hj40d1hk80a1hkg0d1hl20h1hld0d1hlm0a1hm80g1hmq0m1hmu0g1hmy0a1ho00o\
1hos0a1hpc0z1hpz0a1hq80t1hq90c1hqa0t1hqb031hrs0c1hs7031hse0a1hsi031htc0m1htd0g1htf0m1hth0g1hti0a1htr0s1hts0c1htu0t\
1htv031hv40t1hv70c1hvb0t1hvd0c1hvf031hvh0e1hvi031hvm0m1hvn0a1hvx261hvy0a1hw0031hwp0a1hww031hx60a1hxc0s1hxf0u1hyf0s\
1hyk0t1hyl0s1hyr1f1hys0s1hyt0a1hyu031hz8251hz9271hzb281hzc0a1hzk031i0j0s1i0k031i0n0a1i0w0s1i0y0t1i0z031i2b0t1i2e0s\
1i2n0t1i2o0w1i2p031i2q0e1i2s031i2x0r1i31031i32291i330y1i34031i3k0a1i3l031i450a1i4g031i4y0a1i4z031i5o0t1i5r0s1i5u0t\
1i5w0s1i5x0w1i5y0s1i60031i660p1i672a1i69131i6a0a1i80031i870a1i88031i890a1i8a031i8e0a1i8f031i8u0a1i8v031i960a1i9c03\
1ian0s1iao0t1iar0s1iaz0a1ib4031ibe0a1ibk0r1ibl0s1ibm0t1ibo0a1ibp031ibx0a1ibz031ic10a1ic3031icp0a1icq031icx0a1icy03\
1id00a1id1031id60a1id70h1id80s1id9031ida0w1idb0t1idc0s1idd0t1idh0a1idj0t1idl0a1idn0t1idp0w1idq0a1ids031idt0a1idz0w\
1ie00a1ie5031iea0t1iec0a1iee0s1iel0a1ieo0s1iet0a1if42b1ife0a1iff2b1ifg0a1ifi2b1ifj0a1ifk2b1igm0a1ign1e1igo2c1igp2d\
1igr0l1igx0a1igy2c1igz0a1ih12c1ih20a1ih32c1ih62d1ih70a1ih82d1iha0l1ihb2c1ihc2e1ihd2f1ihe0l1ihf1e1ihi0a1ihj1e1ihl0a\
1iht0l1ihv0a1iio0n1ik52g1ik80p1ikg2g1iki0p1ikl2g1ikm0p1ikn0n1il60o1il70n1il80a1il90n1ila0h1ilb0z1ilc0o1ile0a1im803\
1ink0w1inl0t1inn0s1int0t1inu0s1inv0t1inx0w1iny0t1inz0s1io10t1io20s1io4031io80a1iog031ioq0a1itc031iun0w1iuo0t1iuq0s\
1iuu0a1iuw0t1iv00s1iv20t1iv30s1iv5031ivw0r1ivy0a1iww031iy80t1iyb0s1iyj0t1iyl0s1iym0t1iyn0s1iyp031iyt0a1iz4031ize0a\
1izk0n1izx0a1j0g031j1n0s1j1o0t1j1p0s1j1q0t1j1s0s1j1y0w1j1z0s1j200z1j210g1j220a1j28031j2i0a1j2o1e1j380a1j40031j4q0d\
1j4r0a1j4t0r1j4u0t1j4v0r1j4w141j4y0r1j520t1j530r1j580a1j5c031j5s0g1j5z0a1jb40d1jcc271jcf0h1jco271jcp0h1jcr0d1jcs0a\
1jfk031jhv0a1ji7031ji8281jif0a1jih281jii0a1jik281jis0a1jit281jiv0a1jiw281jjk2h1jjl291jjq0a1jjr291jjt0a1jjv0y1jjx2h\
1jjy2i1jjz2j1jk0291jk12j1jk2291jk30y1jk40o1jk70a1jkg0o1jkq0a1jmo0z1jmw0a1jmy0z1jo12k1jo4121jo80a1joa121joc2k1jog12\
1joh0z1jok2k1jol0a1jpc2l1jpd0x1jpn2l1jqr0x1jqx1g1jqy0i1jqz0x1jr30i1jrb2m1jrc0a1jrk2l1jrl0x1jrr1g1jrt0x1jrw2l1jt02n\
1jt22o1jt60x1jtj1g1jtk0x1jtl2m1jtm0i1jtp0d1jtq0i1jtv0a1ju80g1juo031jw90a1jwg2a1jwq0a1jz41b1jz52p1jz61b1jz92p1jza1b\
1jzb2p1jzc0a1k1s1e1k2q0a1k341e1k3e0a1k3k0n1k3t0a1k3u0n1k4v2g1k4w0p1k530a1k540p1k5a2g1k5b0p1k5c0n1k5i0a1k5s0n1k6l0a\
1k6o0n1k7k0a1k7m0p1k880a1k892g1k8a0p1k8h2g1k8i0p1k8k2g1k8l0p1k8n0a1kao0i1kav0a1kaw0i1kay0a1kaz0i1kc10x1kc70a1kca0x\
1kcb0a1kcc0x1kce0a1kcf0x1kcm2o1kcn0x1kco0a1kcw0i1kd60a1kdc0d1kdi0a1kdj0d1kdl0a1kdm0d1kei271ken0a1keo0h1keq0a1ker27\
1ket0h1keu271kev0h1kew0d1kex0a1kf40d1kfe0a1kfk0j1kgs0a1kgw0j1kh60a1ko00d1koj0h1kol271kon0d1kop0a1kow131koy2q1koz10\
1kp02r1kpd0a1kpe2r1kqc101kqe131kqj0a1kqm101kqo131kqp2s1kqq2t1kqr2a1kre0l1krf0a1kts0o1ktt0a1ku80z1kvm0a1kvz0z1kw003\
1llm0a1log031lrj0a1lrk031lrp0a1ls0031lxg0a1nyo0g1o1f0a1o1s031ovj2a1ovk2u1ovt2v1ow0131ow12a1ow7131owm0a1oww1e1rzv0a\
1s00031sg70a1xq81e1xr20l1xre2d1xrh0l1xrk1e1xru0a1z40031zjt0a1zk0031zkv0a1zkw031zl60a1zla031zlc0g1znj0a1znk0g1znu0a\
1zo0031zou0a1zow0s1zp1031zp20a1zpc031zqo0s1zqv031zra0a1zrk031zru0a1zrv031zs20a1zs3031zso0a1zst031ztc0a205c1e206b2w\
206c1e206f2w206j1e206y0a20cg0d20ez0a20f40j20ft0a20fv0j20gk0a20hs0320jp0z20jv0a20jz1220k00320k10t20lb2k20lk0a20lr0s\
20lv0320m80a20o02x20o11u20o22y20o42z20o50a20og3020oi3120on0a20ow2x25f11v25f62y25fc3125fk2x260j1w26dy0a26f31q26f41w\
26fd3126fz0a26io3126lv0a2dbk1x2dbo0a2dbp1x2dbw0a2dbx1x2dbz0a2dc01o2dc21u2djz1x2dk30a2dki322dkj0a2dlc2y2dlf0a2dlh32\
2dli0a2dlw2y2dm00a2dm81u2dx80a2fpc032fsb0a2fsg032fst0a2fsw032ft50a2ftc032ftm0a2fto032ftp0s2ftr032fts0f2ftw0a2iv41e\
2j220j2j250a2j281e2jec0a2jei0j2jf50a2jfk0j2jg10a2jgg0m2jhq0a2jhs0m2jif0a2jio0g2jlw0a2jnk032jue0a2juo032jvr0a2jvt03\
2jxh0w2jxj0b2jxm032jxp0w2jxv192jy30b2jyb032jyd0b2jyk032jze0b2jzi032k150g2k170a2k1s032k3m0b2k3p032k3q0a2k742a2k7o0a\
2k800d2k8k0a2k8w1p2kbb0a2kbk1p2kc2332kc70d2kc90a2kg0032kid0a2kie032kkd0a2kke032kkg0a2kki032kkj0a2kkl032kkn0a2kkp03\
2kkt0a2kku032kl60a2kl7032kl80a2kl9032klg0a2klh032kna0a2knb032knf0a2knh032knp0a2knq032knx0a2kny032koq0a2kor032kov0a\
2kow032kp10a2kp2032kp30a2kp6032kpd0a2kpe032kyu0a2kyw032l700a2l72032lmo0r2lo7032lob0r2lpp032lpx0r2lpy032lqc0r2lqd03\
2lqk0a2lqz0r2lr40a2lr50r2lrk0a2mm80g2mn30a2mn92a2mnf0a2mtc0p2mtj0a2mtk0p2mu10a2mu30p2mua0a2mub0p2mud0a2mue0p2muj0a\
2muo2a2mwe0a2mxb132mxc0a2n0g0z2n1p0a2n1s122n1z0z2n260a2n280z2n2i0a2n2m0z2n2o0a2nbk0g2nce0m2ncf0a2ncw0z2ne4122ne80z\
2nei0a2nen0z2neo0a2nrk2a2nsc132nsg2a2nsq0a2nyo1e2nzi0l2nzk1e2nzv0a2nzz1e2o000a2o5c0j2o670a2o680j2o6b1b2o6c0j2o6e1b\
2o6f0j2o6m1b2o6o0j2o6t1b2o6u0a2o720j2o740a2odc0g2odj0a2odk0g2odo0a2odp0g2odr0a2ods0g2oe70a2oe8032ojp0a2ojr032ok00s\
2ok70a2olc0n2on80p2onf0z2ong0a2onk0n2onu0a2ony0n2oo00a2p9t0d2pbp0a2pdt0z2pfi0a2pkw032pl00a2pl1032pls0a2plt032plv0a\
2plw032plx0a2plz032pm00a2pm1032pmb0a2pmc032pmg0a2pmh032pmi0a2pmj032pmk0a2pmq032pmr0a2pmv032pmw0a2pmx032pmy0a2pmz03\
2pn00a2pn1032pn40a2pn5032pn70a2pn8032pn90a2pnb032pnc0a2pnd032pne0a2pnf032png0a2pnh032pni0a2pnj032pnk0a2pnl032pnn0a\
2pno032pnp0a2pnr032pnv0a2pnw032po30a2po4032po80a2po9032pod0a2poe032pof0a2pog032poq0a2por032pp80a2ppd032ppg0a2pph03\
2ppm0a2ppn032pq40a2prk032prm0a2pz4032pz81n2pz9032q0c342q0g032q38342q3k032q3z342q41032q4g342q4h032q4v352q4w342q4x03\
2q5y342q68052q6j032q6l0o2q6o052q7i032q7j0d2q7k052q96032q980z2q990o2q9c082q9e052q9q082q9s052qa6352qa7052qa9352qaj36\
2qb10o2qb2342qcm372qdc1o2qdd352qde1t2qdf342qds1o2qe21n2qe31o2qen1n2qeo1o2qeq352qev1t2qew352qez2x2qf0342qf41o2qfd34\
2qfk352qfm342qg01u2qg6342qkg352qkt1n2qkw352ql11n2ql2352ql81n2ql9352qld062qle032qlg062qlp352qly062qlz352qns1n2qnt35\
2qnx062qny352qoj1n2qok032qom062qoo032qop062qos032qou062qow352qp31n2qp4352qp81n2qpb352qpu1n2qpv352qpw1n2qpx352qpy1n\
2qpz352qq21n2qq3062qq7352qqc062qqo1n2qqp352qr11n2qr2352qr5032qr7062qr8352qr9062qra032qrb062qrc352qrf382qrk352qrs1n\
2qrt352qs51n2qs6352qsf1n2qsg352qsm1n2qsn352qtb062qtc352qtd062qte1n2qtf352qti1n2qtm352qtp1n2qtr352qtv1n2qtw352qui1n\
2quj352qv11n2qv2352qw31n2qw4352qwg1n2qwh352qwj1n2qwk352qwr1n2qws352qwv1n2qww352qx71n2qx8352qxm1n2qxn352qxr1n2qxs35\
2qxw1n2qxz352qy21n2qy6352qyf1n2qyg352qyh1n2qyk352qyl062qym032qyn352qyw1n2qyx352qz11n2qz2352qz61n2qz8352r0e032r0p06\
2r0r352r0v032r0w1n2r1k032r1r062r1t032r1v062r22392r23032r2f062r2g032r2i062r2m032r2o062r2p032r2t352r2v032r38392r3906\
2r3a032r3c062r3d032r3l062r3n032r3w062r3x032r42062r45032r4h062r4k032r4s062r4v032r4x062r4y032r4z062r50032r54062r5503\
2r5b062r5c032r5f062r5g032r5m062r5n352r681n2r69352r80032r9c352r9j1n2r9k352r9p1n2r9q352r9t1n2r9u352r9w1n2r9x352ra01n\
2ra1352ral1n2ram352raq1n2rar352rax1n2raz352rb01n2rb1352rba032rbf062rbg352rbh062rbk352rbl392rbn0i2rbp3a2rbq3b2rbs3c\
2rbt342rbw3d2rbx3e2rc0062rc6032rc9062rca032rcb352rcd342rcg062rch032rcj062rck392rcn3f2rcp3g2rcq3a2rcr3b2rct342rcw03\
2rg42a2rg70j2rgb2a2rgg032rit0d2rix2a2riy342rj43a2rjg342rjk3e2rjl342rk0032rkc342rkg032rm0342rm8032rmi342rmo032rns34\
2ro0032rou342row0o2roy1e2rp8342rpc1e2rpe342rps0j2rq1342rr40i2rrg3b2rrh3a2rrk352rrt392rrz3f2rs0392rs83f2rsg392rsh3f\
2rsj392rsr0n2rss392rsv3a2rsw392rt20n2rt3392rt83f2rt93g2rtc392rtr3f2ru43g2ru93a2rua3b2rub3g2ruf3b2ruh3e2rui3g2ruj3a\
2ruk3g2ruo352rut392rv63f2rvc3g2rvn3b2rvp3a2rvv3b2rvy3a2rw03g2rwa3a2rwg352rwh3g2rwj3a2rwr3b2rws3e2rwt3a2rww3f2rxj3g\
2ry80z2s0k0j2s0o342s0w0d2s1a342s1c3a2s1g3b2s1h3d2s1k3a2s1n3e2s1p342s1s3a2s1v3b2s1z3d2s213h2s223c2s23342s263c2s273h\
2s283a2s2e3b2s2x3e2s313d2s343b2s3b3e2s3f3d2s3i3h2s3j3d2s3k3b2s3n3e2s3q3h2s3r342s3s3c2s3t342s3x3c2s3y3d2s403b2s473e\
2s4a3d2s4c3h2s4d342s4f3h2s4g3e2s4o3d2s4p3h2s4q3c2s4r342s4v3c2s4w3e2s533d2s55342s5c0o2s9f0a2s9g0o2saz1e2sc00o2sca0j\
2scb0a2scg342t4u032t4w3i3q3b3j3q3i3k3q3k3l3q4g3i3tbp3k3tbt3m3tbu3n3tc03i3ti63l3ti83i3xya3n3xym3l3xyo3o43q93l43qo3p\
447y3l464g3i46ji3l47pa0347pc3j4bij3l4bio3m4er43n4i2i3l5m9q035m9s0a70u60370u80a8fem038feo0a9tz2039tz40ab8ji03b8jk0a\
cn3y03cn400ae1oe03e1og0afg8u03fg8w0aguta03gutc0ai9dq03i9ds0ajny603jny81mjny919jnya1mjnz43qjo1s1mjo5c0bjoc01mjr400a\
l2im03l2io05mh3203mh3405nvni03`;
