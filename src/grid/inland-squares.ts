/**
 * Written by scripts/coast.ts, from Natural Earth (public domain). Runs of the keys of 1 km squares that are surely
 * land: the steps to each run's start and to its end, in base 36.
 */
export const INLAND_STEPS = `
1xdgvm 3 uuy 7 uus c uuq f uuu a uuu b uuu a uuu b uut b uut b k 3 uu6 a k 5 uu5 9 m 5 uu4 6 p 5 uuz 5 uuz 5 uuy 7 uux
7 uuw 8 uuv 1 6 2 uv3 1 vq1f b uut b uuu 9 uuv 4 uv0 3 uv1 3 uv1 2 uv2 1 uv3 1 uut 2 8 1 uuu 1 3n6dj 3 uv1 3 uv1 4 uv0
4 uv0 7 uux 8 uuv 9 uuv a uuu a uuu 7 uux 7 uux 7 uuy 6 uuz 5 uv0 4 uv0 4 uv0 5 uv0 4 uv0 4 uv0 5 uv1 3 uv2 2 uv2 3
uv1 3 uv2 3 uv1 3 uv1 3 uv1 4 uv0 8 usp 1 26 8 uso 2 25 9 usm 3 26 8 usn 2 27 8 uuw 8 uuw 8 uuv 9 uuv 7 uux 7 uux 7
uuz 5 3fgh 7 uuy 6 uuy 7 uuz 7 uuy 7 uv0 4 uv1 4 uv1 4 uv1 4 uv0 4 uv1 4 uv0 4 uv0 b uut b uut b uut b uut b uut b uus
d uun h uum 6 7 6 uul 6 9 8 uuh 6 a a uue 6 b a uud 6 c 9 uud 6 c a uuc 6 c a uuu b uuu a uuv a uuv 9 uuw 9 uuv 9 uuv
a uuv 9 uuw 8 uuw 9 uuw 8 uux 7 uuy 6 uuz 5 uuz 5 uuz 4 uv1 3 uv1 2 uv2 1 1ivbq 1 uv3 4 uv0 4 uv0 6 uuy 2 vpzx 2 uv2 3
uv1 3 uv0 5 uuy 6 uuy 7 uux 7 uux 7 uux 7 uux 6 uuy 5 uuz 4 uuz 5 uuz 5 uuz 5 uv0 3 uv1 3 uv1 3 uv1 3 uv1 3 uv1 3 uv2
1 n5co 3 uv1 1 3fge 1 2klj 2 uv1 6 uux 7 uux 9 uuv a uuu a uuu 9 uuq 1 3 9 uuv 9 uuw 8 uuw 8 uux 9 uuv 9 uuv 9 uuv 9
uur i 11 2 utk i 11 2 utl h 11 1 utn f 12 1 utn f uup g uuq f uut b uuu a uux 8 uux 1 4 3 uv1 4 uv1 4 uv0 4 uv0 6 uuz
3 uv2 2 uv3 1 6 1 40w26 1 uv3 1 13fsg 6 uuw a uuu b uus c uus d uur e uuq f uuo g uuo h uun h uum i uum j uul j uuk k
uuk k uuk k uuk j uuo f l 5 uu0 c n 5 uu0 a p 5 uu1 8 q 5 uu2 6 r 5 uu2 5 s 5 uu3 2 t 6 uth 1 1g 6 uuz 5 uuz 5 uv0 4
uv1 3 uv1 3 uv2 2 uv2 3 uv2 2 uv2 2 uv3 1 uv3 1 uv3 2 uv3 1 uv3 2 uv2 4 uv0 4 uv0 4 uv0 5 uuz 5 uuz 6 uuy 6 uuy 6 uuy
6 uuy 6 uuy 6 uuy 6 uuy 6 uuz 5 uv0 5 uuz 5 uv0 5 uuz 4 uv0 4 uv0 4 uv2 2 uv2 2 uv2 2 uv2 2 uv2 2 uv2 2 uv3 1 uv3 1
ppwj 1 uv3 1 uv3 3 uv2 4 uv1 4 uv1 4 uv1 4 uv1 7 uuy 8 uuw a uuv b uut c uus d uur e uuq e uur e uu6 4 g e uu6 5 f f
uu5 6 e f uu5 7 c h uu3 8 d g uu3 8 d g uu3 8 e f uu2 a d h utz b d k utv c e k uta 1 g d g l ut8 u h k ut9 t i k ut9
t i k ut9 s j k ut9 r k k ut8 r l l ut8 q l l ut8 p m k ut9 p m h utc p m f ute p m f utd q m f utg m n f utg m m g
uth l m g uta 1 6 k n g uti j m i k 5 ust i m i k 6 ust g n i k 6 usu f m k j 7 ust f m k j 7 ust f l m h 8 usu e k n
g 9 usu e j p f 9 usu e i s 9 d usv d i u 6 f usu d h 1g usu d h 1h ust d i 1g ust e h 1f usv d h 1f usv d h 1f usv d
h 1f usv e g 1f usv e k 1c usu e d 1 7 1b usu f 9 4 8 1a usu f 7 6 8 1b ust f 7 6 9 1a ust g 6 6 9 1a ust g 7 4 a 1b
uss g m 1b usr g m 1c usq h l 1d usp i k 1d ur8 1 1g j j 1d ur8 2 1f j j 1d ur9 1 1e k j 1d ur9 1 1d l j 1d ur9 2 1b m
j 1d ura 1 1b n i 1d ura 1 1a o i 1d urb 1 19 o h 1e urb 1 18 q g 1e urc 1 17 r e 1g usi t 7 1m usi 2m usg 2o usf 2p
use 2q usc 2s usc 2t usb 2t usb 2s usc 2r usd 1 3 2n ush 2n ush 2m uro 1 t 2m ush 2n usg 2o usg 2o usg 2o ush 2n ush
2n ush 2n ush 2o usg 2o usg 2o usg 2o usg 2p usf 2p usf 2p usf 2p use 2r usd 2r usc 2s usc 2s usb 2u usa 2u usb 2t usb
2t usc 2t usb 2t usb 2t usb 2t usb 2u usa 2u usa 2u us9 3 6 2m usa 2 7 2l usj 2m usj 2l usj 2l usk 2k us3 1 g 2l us2 1
g 2l us2 1 h 2k us1 3 g 2k us1 3 g 2l us0 2 i 2k usl 2j usl 2j usm 2i urr 1 v 2h urr 2 v 2g urr 3 u 2h urq 3 v 2g urq
4 u 2g urq 5 u 2g uro 7 t 2g urp 7 s 2g urt 4 s 2f urt 4 s 2g urs 4 t 2f urs 5 s 2f urr 6 v 2c urn c u 2b urm e t 2c
url f s 2d urk f s 2d urk f s 2d url e r 2e url e s 2e urk e s 2e urk e t 2d urk e u 2c urk e v 2c urj e 5 3 o 2d uri
d 4 7 4 1 g 2d uri d 4 c g 2d urj c 4 c g 2c urk c 6 b f 2c url b 7 a f 2c url b 8 9 f 2c url a a 8 f 2c url a b 8 e
2c 4 1 urg a d 6 g 2f urg a z 2d url 7 z 2c urn 5 10 2c urq 1 11 2c usr 2d usq 2e usr 2e usr 2d usc 1 f 2c usc 1 g 2c
ust 2b usu 2a uom 1 47 2d uoi 1 49 2d uo8 9 37 2 11 2d uoa 7 37 2 12 2d uo9 7 36 5 10 2d uo9 7 35 6 m 2 c 2d uoa 7 33
7 o 4 8 2d uoa 8 4 3 26 2 n 8 p 2n uoa e 27 3 n b m 2n uo9 d 28 3 o c k 2o uo8 c 2b 2 o b o 2k uo8 c 2b 2 p b p 2j uo7
c 2c 1 q a p 2k uo6 c 2c 2 q 9 p 2k uo5 d 2c 3 p 9 p 2n uo2 d 2c 3 p 9 n 2p uo2 1 4 8 29 7 o a m 2q uo1 1 6 6 29 7 o a
l 2r 2j 1 ulh 1 8 1 2c 7 o b k 2r uqn 7 o a m 2q 22 3 d 1 uo3 9 4 2 g b n 2p 21 5 uog g f b n 2q 1z 7 uma 1 23 i e b n
2q 1z b 4 1 uo4 k d b m 2v 1n 1 6 h uo4 l b b n 2w 1m n uo5 17 n 2z 1k m uo4 18 m 2y 1m m uo3 4 3 11 n 2y 1n l uo0 6 5
6 6 8 7 9 m 2z 1n l unz 6 7 3 8 7 a 7 l 30 1o k uny 6 j 6 c 5 l 32 1n k uny 5 j 6 e 2 m 34 1n j unx 6 j 6 11 35 1o i
umi 1 1e 6 i 7 10 36 1o m ume 1 1e 6 h 8 z 37 1p l ume 1 1d 7 h 9 x 38 1p l ume 1 1d 7 g c v 38 1p l ume 1 1d 7 g d t
3a 1o l ume 1 1d 7 f f r 3c 1n l ume 1 1c 8 f h o 3c 1g s umf 2 1a 8 f j m 3a 1h u ume 4 18 9 f j l 3b 1a 2 4 v umc 8
16 9 f j l 39 1c 11 umf 6 15 c d i l 38 1d 11 umg 5 15 c d j k 37 1e 11 umm 1 14 5 3 3 d i l 37 1e 11 uns 4 4 1 e h m
37 1f 10 uns 3 5 1 e h m 37 1f 11 ume 1 1c 3 k h m 37 1f 11 unr 3 k g n 37 1e 12 unr 4 j g n 37 1e 13 unq 4 j f o 37
1d 14 unq 3 j g o 38 1c 14 unq 3 i g p 38 1c 16 unp 2 h h p 39 1b 1a unl 2 g i p 37 1d 1b ey 2 u8k 1 b 1 4 i p 35 1g
1b ex 3 u8w n p 35 1g 1b ex 4 u8p 1 4 n q 35 1f 1d ew 4 u8p s q 35 1f 1e eu 4 u8q s q 32 1j 1d eu 3 u8r s o 33 1k 1e
es 1 u8v r n 33 1m 1d uno r m 34 1m 1e unn u j 34 1m 1e unn v i 35 1k 1f unk z g 36 1h 1j unj 10 a 3c 1k 1g uni 11 8
3d 1l 1f und 17 6 3e 1l 1i una 17 5 3g 1k 1i una 18 3 3h 1k 1i una 4u 1k 1g ump 2 f 4y 1l 1g umn 3 e 4z 1l 1h ump 1 a
52 1l 1i umo 1 a 4w 1r 1i umo 2 a 4b 9 3 4 1 1u 1i umo 3 9 49 2d 1i umn 4 9 48 2e 1j ulw 1 q 3 b h 4 3l 2e 1i ump 3 a
g 5 3l 2a 1m ump 3 a f 6 3l 2a 1m umq 2 a f 6 3l 2c 1k 22 1 ukn 3 8 g 5 3m 2d 1j 22 1 ukn 3 8 g 5 3m 2d 1j 1z 4 ukn 4
7 g 5 3l 2e 1j 1z 4 ukn 4 7 f 6 3l 25 1s 1z 4 ukn 4 7 f 6 3l 25 1s 1y 6 ukq 1 6 6 5 1 a 3k 25 1s 1x 7 ukq 1 s 3k 25 1t
1w 7 ulk 3k 6 1 1x 1t 1v 8 ulk 3k 6 2 1w 1u 1t 9 ulk 3s 1w 1v 1s a ulj 3u 1s 21 1n b ulj 3u 1s 22 1m b ulj 3u 1t 25 1h
c uli 3v 1t 27 1f c ulh 3x 1s 28 1e d uli 3v 1s 29 1c e uli 7 5 3o 1o 28 1a g uli 5 8 3n 1o 28 18 i ulc 1 5 5 9 3n 1n
28 17 k ulh 4 a 3n 1m 2a 16 k ulh 3 b 3o 1k 2c 14 l ulg 4 c 3n 1d 1 5 2e 12 m ulf 5 d 3m 1f 2k 10 n ule 5 f 3k 1g 2l y
n 3e 1 uhz 5 h 3i 1i 2k x o 36 8 uhz 5 k 3f 1j 2l p u 33 c uhz 4 l 3e 1l 2k l x 31 f uin 3e 1m 2l g 11 2y j uil 3e 1n
2n b 14 2v n uij 3f 1m 2r 6 16 2r s uih 3e 1n 43 2p u uid 2p 3 q 1o 43 2l z uia a 6 23 e m 1o 43 2k 11 uia 9 6 22 g k
1q 42 2j 12 uic 7 b 1x g k 1r 41 2i 14 uic 6 d 1r l i 1t 43 2e 15 uic 4 f 1p o h 1u 42 2e 14 uid 3 h 1h w g 1u 43 2d
14 uix 1g x f 1x 41 2d 14 uix 1f z e 1z 40 2c 15 uiw 1e 10 d 22 3y 2b 17 uiv 1e 11 c 24 3w 2b 17 uiv 1d 12 b 26 3w 29
18 uiv 1d 14 5 2b 3w 28 1a uit 1d 3l 3w 25 1c uit 1c 3n 3x 23 1c uit 1c 3o 3y 25 19 uit 1a 3q 3y 25 18 uiv 18 3r 3y 24
18 uiv 17 3s 3z 23 19 uiv 16 3s 41 20 1a uiw 15 3t 41 1y 1b uh5 1 1q 14 3u 41 1x 1d uh4 1 1q 14 3u 42 1v 1e uh4 6 1l
14 3u 43 1t 1f uh4 5 1m 14 3u 44 1r 1h uh3 5 1m 14 3u 44 1q 1i uh3 5 1m 14 3u 46 1m 1k uh2 5 1n 14 3u 47 1j 1n uh0 6
1m 15 3u 48 1f 1q uh2 3 1o 10 3y 4a 1d 1q uh2 3 1p z 3y 4b 1c 1q uh2 3 1p z 3y 4d 18 1t uh1 3 1p z 3y 4d 17 1u uh1 3
1r y 3x 4a 19 1v uiw x 2m 1 1b 48 1a 1w uiw x 2l 1 1b 48 19 1x uix w 33 1 t 48 19 1x uj4 p 33 1 t 49 17 1z uj4 h 4 3
2v 2 6 1 t 49 17 1z uj5 f 6 3 2s 4 10 4a 16 20 uj4 e 8 2 2i 1 9 6 11 48 13 22 uj5 d 9 1 2h 2 8 6 13 48 11 27 uj1 9 d 1
2f 4 8 6 13 48 y 2a uj2 1 3 4 d 2 2b 7 8 5 14 r 5 3d x 2b uj6 3 e 1 28 a 8 4 15 p 8 3b y 2d ulu a 1i n d 37 z 2e ulr b
1i m g 34 10 2e uk4 4 1i d 1h l h h 5 2h 11 2e uk0 1 3 5 1h e 1g l h e 9 2f 12 2e ujf 1 k a 1e i 1e l m 7 c 2e 12 2e
ujf 2 j a 1d k 1d k 17 2c 13 2e ujf 2 j b 1a m 1d k 18 28 19 2b ujg 2 g e 19 n 1e i 18 28 1a 2b ujf 3 e f 18 o 1f g 1a
26 1c 2b uje 3 d h 6 1 w s 1g f 1b 25 1c 2e ujb 4 c h 6 2 7 3 l s 1h e 1c 24 1c 2e ujb 5 a i 6 2 6 4 l s 1i c 1e 23 1c
2d ujb 6 a j 5 2 5 5 l s 1j b 1e 23 1c 2d ujc 6 7 l 4 d 3 2 f t 1k a 1f 22 1c 2c ujd 6 5 1b b u 1o 6 1g 22 1c 2c ujd
1p 6 w 1p 4 1i 21 1b 2b 7d 2 ubz 2s 1p 4 1i 22 19 2c 7d 2 ubx 2u 1q 2 1j 22 17 2e 7d 3 ubv 2w 1p 1 1k 22 18 2d 7e 2
ubv 2w p 4 w 1 1k 22 19 2d uja 2w q 1 2j 22 19 2e 5 1 uj3 2w 3a 22 19 2e ufk 1 3p 2v 3a 22 19 2i ufd 5 3p 2u 3a 22 1e
2d ufd 5 3q 2u 39 23 1d 2d ufd 6 3p 2v 38 23 1d 2d ufe 5 3q 2v 37 23 1d 2d ufe 5 3q 2v 1u 1 1c 24 1c 2d ufe 5 3q 2v 1u
1 1c 23 1c 2f ufd 6 3p 2v 37 22 1d 2g ufc 6 3p 2v 37 22 1c 2i ufb 6 3p 2v 37 1p 5 8 1c 2i ufb 6 3p 2u 37 1p 7 6 1b 2m
uf9 6 3p 2u 3b 1k s 2 v 2o uf7 6 3p 2u y 1 2e 1h t 4 t 2r uf5 5 3o 2u u 1 4 3 f 2 a 1 1l 1g s 5 t 2s uf4 7 3m 2u u 9 g
1 9 2 1l 1a x 6 r 2u uf3 7 3m 2u t f l 2 1m 18 y 8 p 2w uf1 7 3l 2w r g l 1 1n 18 y a m 30 uey 7 3l 2w r g k 2 1o 15
10 b k 31 uey 6 3m 2x q g l 1 1p 12 y h h 33 uex 6 3l 2z o h r 1 1l z z j e 34 uf1 2 3l 2z o i q 1 1m x 10 j e 38 uik
30 m l o 3 1m v 10 i g 3e uid 31 l l o 1 1p u 11 g i 3d uid 32 k m s 3 1k l 4 3 13 e k 3b 8 1 ui5 31 l m 3 2 n 1 1m k
5 3 13 d n 38 8 5 ui1 32 l u 26 j 1d c q 35 8 a uhz 30 k 11 20 7 3 1 4 3 1d b s 36 6 a ueg 1 3j 2z k 13 1y 5 b 2 1e 9
u 37 3 b ueg 1 3m 2x j 14 1y 2 1t 9 v 3k ui5 8 9 2f h 16 3t 8 w 3j ui7 6 e 2c 7 3 4 17 3t 8 w 3j ued 1 3t 6 h 2b 4 1f
9 2 3i 8 x 3i ued 1 3t 5 j 3t 8 4 9 2 37 7 y 3h ued 1 3t 5 j 3t 7 5 6 5 37 7 z 3j ue8 3 4k 42 6 6 37 7 z 3i ue8 3 3n 1
10 3z 5 7 36 7 10 3h ue8 4 4n 3z 5 7 37 6 10 3h ue9 4 4m 3z 5 8 36 6 11 3d uec 4 4m 3z 4 a 36 5 11 3d ued 3 4m 4d 37 5
11 3b uee 3 4m 4d 38 4 12 3a uee 3 4n 4c 39 4 11 3a uee 3 4o 4b 14 2 r 1 1c 3 12 38 uee 5 4o 4a b 2 j b p 3 4 1 16 4
11 34 uei 5 4o 4e 7 2 i c k d 17 3 11 33 uej 6 4n 4f 6 3 h c k d 17 4 10 31 uem 6 4m 4q e d o 9 17 5 z 2z ueo 7 4m 4r
c e p 7 18 5 10 2w ueq 7 4n 4r 8 g q 6 19 5 z 2v ues 6 4o 4r 7 h q 5 1a 4 10 2t uet 7 4o 4t 3 i 27 2 10 2r uev 7 4p 59
4 2 26 1 11 2p uev 8 4p 59 5 2 26 1 10 2p uev 8 4q 58 6 2 25 1 10 2o uev a 4q 57 7 2 35 2n uew a 4q 57 2e 1 z 2m uex a
4q 57 3e 2g uf3 a 4q 57 3e 2f uf4 9 4r 59 c 2 2y 2f 17 1 4 1 uds 8 4u 57 a 5 2w 2f 17 8 udq 8 4u 5a 5 7 2w 2f 17 2 4 4
3n 1 ua0 8 4u 5m 2w 2f 17 1 6 6 23 1 1g 2 ua4 5 4s 5m 2v 2g 1f 7 1z 3 1f 5 ua3 3 4y 5h 21 2 s 2f 1i 7 1w 4 1e 7 ua2 3
4z 5h 1w 8 q 2f 1j 8 1s 6 1e 8 ua2 2 54 5e 1s f l 2e 1l a z 3 l 8 1e 9 ua3 1 57 5b 1q g l 2e 1n b u 8 f c 1d a ufc 5b
1n h m 2d 1o 2 4 7 o d 9 g 1c e ufb 59 1l k l 2d 1p 1 4 f a 18 1c e ufc 58 1k n j 2d 1u 1x 1a g 11 1 ueb 56 1k p d 2i
1u 1x 1a g z 3 ueb 55 1k s a 2j 1w 1v 1a h x 4 ueb 55 b 1 17 z 4 2j z 1 x 1v 19 h w 5 uec 54 7 5 16 3o 1w 1v 1a g w 5
uec 54 5 7 14 3q v 1 10 1w 1a f w 5 uec 5h 11 3s u 2 y 1z 19 g v 4 uef 5l u 3t t 2 z 20 18 g v 4 ueg 5k t 3u s 3 z 21
17 h u 3 uei 5k r 3v t 2 z 22 16 h u 2 uek 5k 5 1 j 3w t 2 z 23 15 j uff 5j 5 c 5 40 s 2 z 24 13 l uff 5j 4 4i r 2 b 1
m 25 13 l ufg a4 r 2 a c c 25 13 l ufh a4 r 1 a c b 27 12 m ufh a3 r 1 9 f 5 2c 11 n ufg a4 q 1 8 2x 11 n ufh a4 p 2 7
2x 11 n ufi a3 p 2 5 2z 11 n ufi a4 n 3 6 2y 11 o ufk a2 m 3 6 2y 11 o ufk a2 m 4 5 2y 11 p ufj a3 k 5 6 2x 11 q ufi
a3 j 7 5 2y 11 r ufg a3 i 8 5 2y 13 p ufh a3 h 8 5 2z 12 p ufi a2 h 9 4 2z 12 p ufj a1 h 9 4 2z 12 p 1m 5 udt a0 h 9 4
30 10 q 1l 7 udt 9z h 3e z q 1l 8 udt 9y i 3f w q 1m 8 udu 9x i 3h u q 1l 9 udv 9w i 3i t o 1n a udv 9v j 3j r n 1p 9
udw 9u j 3l p n 1t 5 udx 9u i 3l p m 1u 5 udy 9t j 3k q l 1u 5 udz 9t i 3k q l 1u 6 udz 9t i 3j 10 c 1t 6 udz 9u h 3j
10 c 1t 6 ue2 9s h 3i 10 c 1s 8 ue3 9r g 3i 10 c 1r 9 ue4 9w a 3j z b 1s b ue3 9v a 3k x c 1s c ue2 9y 7 3l v d 1s d
ue1 9y 7 3l v d 1s e ue1 9x 7 3m t e 1s h udz 9w 7 3m s f 1s i udz 9y 4 3m s f 1s i ue0 9x 3 3o q g 1r j ue1 dn p h 1r
j ue1 dp m j 1q k ue1 dt g k 1q l 6 3 udr dv c n 1p u uds dv 8 q 1p v udr eu 17 1 g y udo ew 15 1 g 11 udm ev 1l 12
udn eu 1l 13 udn et 1l 13 udo es 15 1 h 14 udm er 15 1 i 14 udm eq 15 2 i 13 udn ep 15 3 h 13 udp en 15 6 e 13 udq em
14 7 e 14 udp em 13 8 e 14 udr el 12 7 f 14 udt ek 10 6 h 14 udv ej z 5 h 15 udx ei x 4 j 15 udy ei w 3 j 16 udy ek t
4 j 16 udz em p 5 j 16 udz ep m 5 h 18 ue0 es c c g 18 ue0 ew 5 f g 18 ue0 fg g 17 ue1 fg h 16 ue1 fg m 11 ue1 fg n 10
ue1 fg n z ue2 ff o z ue2 ff o z ue2 fe p z ue2 fe p 10 ue1 fe p 10 udz fh o 10 udz fk o x ue6 5o 3 9k r x ue7 1a 7 45
4 9i t w ue7 17 a 45 5 9h v u ue7 15 d 44 5 9h w t ue9 12 e 44 a f 5 8s x t ue9 z h 43 a 9 3 2 b 8p 3 1 r t ueb x j 41
a 5 l 8t r s ued u l f b 3a a 5 m 8t q s uek n n 9 o 2z c 5 m 8u q s uem k p 4 u 3 6 2m d 3 o 8w p r uem k 22 2e b 7 o
1 6 8p p s uep g 27 24 f 8 v 8q r p ueq f 2a 20 h 7 v 8q r q ueq e 2c 1y k 4 l 1 9 8q r q ueq 6 4 2 2f 1x m 1 v 8q s r
ueq 3 2n 1x 1k 8o s r ues 1 2o 1w 1l 8n s s uhj 1u 1k 8n s s uhm 1r 1k 8m s u uhl 1s 1j 8m s v uhm 1q 1i 2 5 8g s w
uhn 1p 1p 8e t x uho 1o 1r 8b s z uhp 1m 1r 8b r 11 uhq p a m 1q 8b r 12 uhq n d k 1q 8b b 2 d 13 uir k 1p 2 5 85 4 8
c 15 uiq k 1o 2 6 85 3 9 b 17 uip l 1n 2 7 8g a 19 uis i 1m 2 7 8i 6 1d uis h 1l 2 7 a2 uis g 1l 2 7 a3 uis f 1l 2 8
a4 uir d 1m 3 7 ac uij c 1n 2 8 ae uii a 1p 1 8 ah uii 7 1y ah uil 4 1y ag ukp af ukp ae ukq ae ukq ad ukr ac ukr ad
ukr ac ukr ad ukr ac ukr ad ukr ac ukr ad ukq ad ukq ae ukp ae ukq ae ukp af uko af ukp af ukp ae ukq ae ukq ad ukr ad
ukr ac ukr ad ukr ac ukr ad ukq ad uks ac ukt aa ukv a9 ukv a9 ukw a7 ukx a7 uky a6 uky a6 uky a5 ul0 a4 ul0 a4 ueg 1
6j a3 ul2 a2 ueb 1 6q a2 ul2 a2 ul3 a0 ul5 9z ul5 9z ul6 9x ul8 9w ul8 9w ul9 9v ul9 9v uex 3 69 9v uew 4 6a 9t uew 5
6a 9t uev 6 6b 9s ueu 8 6a 9s uet c 67 9s uet c 67 9s uet c 67 9s uet c 6b 9o uet c 6c 9n uet b 6e 9m uet b 6f 9l ueu
9 6h 9k uev 7 6j 9j uew 5 6l 9i uex 3 6n 9h uey 1 6p 9h uln 9h ulo 9h ulo 9h ulo 9h ulp 9f ulq 9e ulr 9d uls 9c ult 9b
ult 9b ulu 9a ulv 98 ulx 97 ulx 97 uly 96 ulz 95 ulz 95 um0 94 um0 95 um0 94 um1 93 um1 93 um2 92 um2 92 um3 91 um4 91
um3 91 um4 90 um5 90 um4 90 um5 90 um4 90 um5 90 um5 8z um5 90 um5 8z um5 90 um5 8z um6 8y um6 8z um6 8y um6 8y um7 8x
um7 8x um8 8x um7 8x um8 8w um8 8w um9 8v um9 8w um8 8w um9 10 3 5 4 7j um9 w i 7h um9 v k 7g uma s m 7h um9 q q 7f
um9 p s 7e uma n t 7f um9 m v 7e um9 l w 7f um9 i y 7f um9 i z 7f um8 h 10 7f um9 g 10 7g um8 g 11 7f um8 g 11 7f um9
f 11 7g um8 f 11 7g um8 f 11 7g um8 f 11 7g um8 g 10 7h um7 h 10 7h um6 h 11 7h um4 j 12 7h um2 j 13 7h um1 j 16 7g
um0 i 1a 7e uly j 1c 7c ulx j 1g 79 ulw k 1i 76 ulw k 1k 75 ulv k 1m 73 ulu k 1p 71 ulu k 1r 70 uls l 1t 6y uls l 1v
6w uls f 5 1 1x 6u ulr f 26 6s ulr e 8 1 1z 6r ulr 8 5 1 2a 6p ulq 8 2i 6o ulq 8 2j 6n ulq 8 2l 6l ulq 9 2l 6k ulq 9
2n 6j ulq 8 2o 6i ulq 8 8 2 2g 6g ulq a 6 2 2h 6g ulp 9 2r 6f ulo a 2r 6f ulo a 30 66 ulk e 32 64 ull d 34 62 ull e 34
61 ull e 35 60 ull f 35 5z ulm e 37 5x uln e 7 2 2y 5w uln e 6 5 2x 5v uln f 5 6 2x 5u uln g 4 6 2x 5u ulo g 3 6 2y 5t
ulo p 2z 5t ulo p 2z 5s ulo q 2z 5r ulo q 2z 5r ulo r 2z 5q ulo s 2z 5p ulo u 2y 5o uln x 3 3 2r 5n ulo 12 2s 5n uln
13 2t 5l ulo 13 2t 5k ulo 12 2v 5j ulq z 2y 5h ulr y 2z 5h uls w 30 5g ult v 31 5f ulv 2 5 m 31 5f um4 k 32 5e um5 j
32 5e um7 h 33 5d um8 g 33 5d uma e 33 5d umc d 33 5c ume c 32 5b umf d 32 5a umg h 2x 5a umh g 2y 59 umj e 2y 59 uml
c 2z 58 umo 9 2z 58 umr 6 30 57 umt 2 32 57 upy 56 upz 55 uq0 54 uq1 53 uq2 52 uq3 51 uq3 51 uq4 50 uq4 50 uq5 4z uq5
4z uq5 4z uq6 4y uq6 4y uq6 4y uq6 4y uq7 4w uq8 4v uq9 4v uq9 4v uq9 4v uqa 4u uqa 4v uq9 4v uq9 4v uqa 4u uqa 4t uqb
4t uqb 4t uqc 4s uqc 4r uqd 4r uqe 4q uqe 4q uqf 4o up3 1 1d 4n up2 4 1c 4l up7 2 1b 4k up8 3 1a 4i up9 5 19 4h up9 6
19 4f upa 7 19 4e upa 9 18 4c upb a 18 4b upb b 18 4a upb c 19 48 upc d 18 47 upc d 19 46 upd d 19 44 upf c 1b 42 upg
b 1b 42 upg b 1h 3w uph b 1i 3u uph b 1j 3t uph b 1l 3r uph c 1m 3p upg d 1n 3o upg e 1n 3n up9 1 5 f 1o 3m up8 n 1o
3l up8 n 1q 3j up8 o 1q 3i up8 o 1q 3i up8 e 4 6 1r 3h up9 d 7 3 1s 3g up9 d 23 3g up8 d 24 3f up9 c 24 3f up9 c 25 3e
upa b 26 3e upa a 27 3d upa a 27 3d upb 9 28 3c upb a 28 3c upb 9 28 3c upb a 28 3b upb a 28 3b upc 9 28 3b upd 9 27
3c upd 8 27 3c upe 7 27 3c upf 7 26 3d upe 7 27 3c upf 6 27 3c upg 5 27 3d upf 5 27 3d uph 4 26 3e uph 3 26 3e uph 3
26 3f uph 2 26 3f uph 2 26 3g uph 1 26 3h upg 2 26 3g uph 1 26 3i upf 1 26 3g uro 3g 11 2 uql 3g 11 2 uql 3h 10 2 uql
3h 10 2 uql 3h y 4 uql 3i w 4 uqn 3h x 2 uqo 3i 7 1 o 2 uqo 3j 6 1 o 2 uqo 3r m 1 uqq 3s h 5 uqr 3t e 6 uqr 3w a 6 uqs
41 3 8 uqs 4c uqt 4b uqt 4b uqt 4d uqs 4c uqs 4c uqt 4b uqt 4c uqt 4b uqt 4b uqt 4c uqt 4d uqr 4a uqu 49 uqw 47 uqx 46
uqy 46 uqz 45 uqz 45 uqz 46 uqz 46 uqy 47 uqx 48 uqx 47 uqx 44 ur1 42 ur2 41 ur4 40 ur4 40 ur5 3z ur6 3z ur6 3z ur6 41
ur3 42 ur3 41 ur4 42 ur3 40 ur5 3z ur6 3x ur7 3x ur8 3v ur9 3v ura 3u ura 3v ura 3u ura 3w ur8 3x ur8 3x ur7 3x ur7 3x
ur7 3x ur8 3w ur8 3w ur8 3w ur8 3w ur9 3v ur9 3w ur8 40 ur4 40 ur5 3z ur5 3z ur5 3z ur5 3z ur6 3y ur6 3y ur6 3y ur7 3x
ur7 3x ur7 3x ur7 3x ur8 43 ur1 43 ur1 43 ur1 43 ur2 42 3 4 uqv 49 uqv 49 uqv 4b uqt 49 uqv 49 uqw 48 uqw 48 uqw 49
uqw 4b uqt 4a uqu 49 uqv 49 uqv 49 uqv 49 uqv 4d uqr 4c uqs 4c uqt 4b uqt 4b uqt 4b uqt 4e uqq 4f uqp 4d uqs 4b uqt 4b
uqt 4b uqu 4a uqv 49 uqx 48 uqw 49 uqw 48 uqx 48 uqw 46 uqz 45 uqz 45 uqz 45 uqz 46 uqy 47 uqy 47 uqx 47 uqx 47 uqx 47
uqx 48 uqx 48 uqw 49 uqv 4d uqr 48 uqw 47 uqx 47 uqy 46 uqy 46 uqy 46 uqy 48 uqw 4a uqu 4b uqt 4c uqs 4d uqr 4d uqr 4e
uqq 4e uqq 4e uqr 4c uqs 4b uqt 4b uqt 46 3 2 uqt 46 4 1 uqt 46 4 1 uqt 46 uqy 46 uqy 46 uqy 46 uqy 46 uqy 47 uqx 47
uqx 47 uqx 47 uqx 47 uqx 47 uqx 47 uqx 47 uqx 47 uqx 47 uqx 48 uqw 48 uqw 49 uqu 4a uqu 4a uqu 49 uqv 49 uqv 49 uqv 49
uqu 49 uqv 49 uqv 49 uqv 49 uqu 4a uqt 4b uqt 4a uqa 3 g 4b uqa 5 d 4c uq9 6 c 4c uqa 7 a 4d uq9 9 7 4e uqa 4u uq9 4v
uq9 4v uq8 4w uq9 4v uq9 3 6 4n uq8 1 9 4m uqk 4k uqk 4k uql 4i uqn 4f uqp 4e uqr 4c uqs 4b uqu 49 uqv 49 uqw 47 uqx
46 uqz 45 uqz 45 ur0 44 ur0 43 ur2 42 ur2 42 ur3 42 ur2 42 ur2 43 ur1 44 ur1 43 ur1 42 ur2 40 ur4 3z ur5 3y ur6 3y ur6
3y ur7 3x ur7 3y ur6 3y ur6 3z ur5 3z ur6 3y ur6 3x ur7 3x ur7 3w ur8 3w ur8 3v ur9 3u ura 3u ura 3u ura 3t urb 3t urb
3t urb 3s urc 3s urc 3s urc 3r urc 3r urd 3q urd 3r urc 3s urb 3s urb 3t ura 3t urb 3s urc 3r urd 3r urd 3q ure 3p urf
3o urg 3o urg 3n urh 3l urj 3k urk 3g uro 3f urp 3e urq 3d urr 3d urq 3d urr 3d urr 3c urr 3d urr 3d urn 3g urp 3f urp
3f urq 3d uru 3a uru 3a uru 3a urv 38 ury 36 ury 36 ury 36 urz 35 urz 35 us0 33 us1 33 us1 33 us2 4 7 2r us4 1 8 2r
use 2q usg 2o usl 2i usn 2h usn 2h uso 2g uso 2g uso 2g usp 2f usp y 8 19 usp w a 19 usq u c 18 usq t e 16 usr t f i 5
i usr s h g 8 g usr s h f 9 g uss q i e b f uss q j d c e uss q j b e e uss q j 9 h d uss q j 8 i d uss q j 6 l c ust
p j 6 l c ust p j 6 l c ust o k 5 n b ust o k 4 o b ust o k 4 o b ust 1 4 j k 4 p a usy j 1d a usy j 1d a usy j 1d 9
usz i 1e 9 ut1 g 1e 9 ut1 g 1e 9 ut1 g 1f 8 ut1 g 1f 8 usw l 1f 9 ust m 1g 9 ust m 1g 9 ust m 1g 9 ust m 1g 9 ust m 1g
9 ust m 1h 8 uss n 1h 8 usr o 1i 7 uss n 1i 7 ust m 1j 6 ust m 1j 6 usu l e 2 13 6 usu m d 3 12 6 usu m d 4 11 6 usu 6
7 8 e 7 x 7 usu 5 9 7 e c s 7 usu 5 a 5 g b s 7 usu 4 b 4 h c 7 1 j 7 usu 3 x l h 8 usu 3 x m g 9 ust 2 y o e 9 utt p
c a utt q a b utt q a b utu p 9 c utu p 8 d utu q 7 d utu q 5 g utt 1b utu 1a utu 1a utu 1a utv 1a utu 1a utu x 8 5
utu v d 3 utu s g 2 utu r i 1 utu q uue p uuf p uuf n uui m ut0 1 1i k usz 3 1i j usu 9 1j h usu b 1j g ust c 1j f ust
d 1k c usv e 1k 7 usz f 1j 4 ut1 h 1i 3 ut2 i 1h 2 ut3 l 1e 1 ut4 o uuf r uud t uub u uu9 w uu8 w uu7 y uu6 y uu6 y
uu6 y uu6 x uu8 w uu8 w uu9 v uu9 v uu9 v uu9 v uu9 v uu9 v uua v uu9 v uu9 w uu9 w uu8 y uu7 10 uu4 11 uu4 11 11 1
ut1 13 x 4 ut1 14 t 7 ut0 14 s 9 ut0 14 p c usz 14 n f usy 14 l i usx 14 c s usz 12 b u usy 11 b x usv 11 b x usv 12 a
w usw 12 9 w usx 13 7 w usy 25 usz 24 ut0 23 ut2 20 ut4 1w ut8 1u uta 1s utd 1q ute 1q ute 1p ute 1p utf 1p utf 1o utg
1n 56 1 uoa 1n 55 2 uoa 1m 55 3 uoa 1l 56 3 uoa 1k 56 5 uo9 1i 58 5 uo8 1i 58 6 uo7 1j 58 7 uo6 1i 58 9 uo4 1i 58 b
uo2 1j 57 c uo2 1i 57 d uo2 1h 56 f uo1 1i 55 h uo0 1h 55 i umk 1 1e 1i 53 k umk 2 1d 1i 52 l umk 2 1c 10 5 d 52 m umk
3 1a 10 9 8 52 p umi 4 19 10 5j q umi 4 18 10 5i s umi 5 15 11 5g v umi 5 13 12 5f x umi 5 11 14 5c 10 umi 5 z 15 5b
12 umi 5 z 14 59 15 umi 5 y 14 58 17 umi 5 y 13 57 19 umj 4 x 12 58 1a umk 4 w 11 57 1c uml 4 u 10 58 1d uni z 58 1f
ung z 59 1g unf 10 57 1i une 10 57 1j unc 11 56 1l unc 11 55 1m unb 12 53 1o unb 11 51 1r unb 11 4y 1u una 12 4w 1w
una 12 4v 1x una 12 4u 1y una 12 4t 20 un9 12 4s 21 una 11 4q 23 una 11 4p 25 una 10 1n 1 30 26 una 10 1n 2 2y 28 una
10 1k 4 2w 2a una 10 1i 7 2u 2c una z 1h 9 2s 2d una z 1h 9 2r 2f una z 1f b 2p 2g una z 1f c 2n 2i un9 z 1f d 2l 2j
una y 1f e 2k 2k un9 z 1e g 2h 2l un9 z 1d i 2f 2n un8 10 1b k 2d 2o un8 10 1a o 29 2q un7 11 19 q 27 2q un7 11 18 s
25 2s un6 12 16 u 1y 2y un6 12 15 x 1t 32 un5 13 14 y 1q 34 un5 13 13 10 1o 36 un4 14 11 12 1l 39 un3 14 10 14 1j 3a
un3 15 z 15 1h 3c un2 16 x 18 1e 3d un2 17 v 1a 1d 3e un1 18 t 1c 1b 3f un1 19 r 1e 19 3h un0 19 r 1f 17 3j umz 1b o
1i 14 3k umy 1e 9 2 8 1n z 3o umy 3l w 3p umy 3n s 3s umx 3p p 3t umx 3t h 3y umx 42 3 43 umx 88 umw 88 umx 88 umy 87
un6 7z un7 7y un7 7y un7 7y un7 7y un6 7z un6 7z un6 7z un8 7x un7 8 3 7n un6 6 6 7n un6 4 8 7n un5 4 8 7o un5 2 9 7p
un4 2 9 7p unf 7q unf 7q une 7r une 7q unf 7q une 7r une 7r und 7r une 7r und 7t unc 7t unb 7u unb 7v una 7v un9 7w
un9 7w un9 7x un8 7x un8 7y 1g 3 ulo 7z v 3 d 5 ulr 7y s m ult 7z n p ulu 80 l p ulu 82 i q ulu 85 f q f 5 ulb 88 a s
c a ul8 8c 6 s b b ul8 9b a b ul7 9c a a ul8 9d 9 a ul8 9e 8 a ul7 9g 6 b 3 4 ukz a6 uky a6 uky a7 ukx a7 ukw a8 ukw
a8 ukv a9 uku aa uku 1i 4 8p uks 1h 9 8m uks 1e d 8o uko 1d g 8t ukh 1a l 8u uke 1a o 8s ukd 1a q 8s ukb u 9 8 r 8y b
1 ujr u e 4 s 93 4 3 ujp u i 1 t 99 ujo u 1d 9a ujn s 1g 97 ujo r 1j 95 ujp p 1m 92 ujr o 1o 8u d 1 ujk o 1o 8q h 1
ujl m 1q 8o h 2 ujl l 1r 8n i 3 ujk k 1t 8l k 2 ujk j 1u 8l l 2 ujk h 1w 8k m 2 ujj g 1x 8h q 2 ujm b 1y 8g s 1 ujp 7
20 8f t 1 ujp 4 22 8f u 5 ujk 3 23 8f w 4 ujj 1 26 8e y 6 ulm 8f x 7 ull 8i u 7 ull 8i 11 1 ulk 8h umn 8h umn 8h umn
8h umn 8g umo 8g umn 8h umn 8h umm 8h umn 8h umm 8i umm 8i uml 8j uml 8i uml 8j umk 8k umk 8j uml 8j uml 8i umm 8i umm
8i umn 8h umn 8h umo 8f ump 8f ump 8f umo 8f ump 8e umq 8e umq 8d umq 8d umr 8c ums 8b umt 8b umt 8a umt 8a umu 8a umu
89 umu 8a umu 89 umv 89 umv 89 umv 88 umx 87 umx 86 umz 85 umz 85 un0 84 un0 84 un1 83 un2 83 un3 81 un6 7z un8 7w una
7u unb 7u unb 7t unc 7s und 7r une 7q unf 7p unf 7p ung 7o ung 6u 4 q unh 6h k n ung 6b r m unh 65 y k unh 62 12 k ung
60 14 k unh 5x 17 k ung 5w 19 j ung 5v 1b j unf 5u 1d i unf 5u 1e i unf 5s 1g h unf 5s 1g i une 5e 6 8 1h i und 5c 8 7
1j h und 5c 9 5 1l h unc 5c a 3 1n h unb 5c a 3 1n h unb 5c a 2 1p h una 5d 9 2 1q h un9 5d a 1 1r g un9 5d a 1 1r h
un8 4v 7 b a 1 1s h un7 4l i b 23 g un7 4i l c 23 f un7 4i m a 25 e un7 4h 33 d un7 4h 35 c un6 4h 36 b un6 4g 38 a
un6 4f 3a 9 un6 4f 3b 9 un5 4e 3d 8 un5 4e 3e 8 un4 4e 3g 7 un2 4f 3h 6 un2 4f 3h 7 un1 4d 3k 7 un0 4a 3n 7 un0 48 3q
7 umz 46 3s 7 umz 44 3v 7 umy 42 3x 7 umy 41 3z 6 umy 3z 42 5 umy 3y 44 4 umy 3w 47 3 umz 3u 48 3 umz 3s 4b 1 un0 3r
ure 3p urf 3p urg 3n urh 3n uri 3l urj 3l urk 3j url 3h uro 3e urq 3d urs 3b urt 3a uru 39 urw 37 urx 35 urz 33 us1 32
us2 31 us3 30 us5 2y us6 2x us7 2w us8 2v us9 2u usa 2t usc 2r usd 2r usd 2q use 2o usg 2n usi 2l usj 2k usk 2j usl 2j
usl 2i usm 2i usm 2h usn 2g uso 2e usq 2d usr 2d usr 2c uss 2b ust 2a usu 29 usv 28 usw 28 usw 27 usx 26 usx 26 usy 25
usz 25 usz 24 ut0 23 ut1 22 ut2 21 ut3 20 ut4 20 ut3 20 ut4 20 ut4 1z ut5 1y ut6 1y ut6 1x ut7 1x ut6 1w ut8 1v ut9 1v
ut9 1u uta 1t uta 1u uta 1u uta 1t utb 1t uta 1t utb 1t utb 1s utb 1t utb 1s utc 1s utb 1t utb 1s utb 1t utb 1s utb 1s
utc 1s utc 1r utc 1r utd 1q utd 1r utd 1q utd 1q ute 1p utf 1p ute 1p utf 1o usj 2 u 1o usj 5 s 1o ush 7 r 1o ush 9 q
1n ush a q 1m ush c o 1n ush b p 1m usi a p 1m usj a p 1l usk 9 q 1l usk 8 r 1k usl 7 s 1j usn 5 t 1i usp 2 v 1i utm
1h uto 1f utp 1e utr 1d uts 1b utt 1a utu 19 utv 18 utx 16 uty 15 uu0 13 uu1 12 usn 1 1e 11 uso 1 1e z usq 1 1e y usq
3 1d x usr 3 1d w uss 3 1d v ust 3 1d u usu 3 1d 1 6 n usu 3 1d 1 b h usw 2 1r f usw 2 1t c usy 1 1u b uuu 9 uuw 8 uuw
6 uuy 5 uuz 5 uuz 4 uv1 3 uv2 2
`;
