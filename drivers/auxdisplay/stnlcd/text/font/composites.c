// SPDX-License-Identifier: GPL-2.0-only
/*
 * Unicode 14's precomposed Latin, Greek and Cyrillic letters and kana, apart from those
 * in accents.c. A letter followed by combining marks is stored as the precomposed
 * character, so that both spellings look the same.
 */
#include "tables.h"

const struct stnlcd_font_composites stnlcd_font_composites[] = {
	/* grave */
	{ 0x0300, L"ÜüNnĒēŌōWwÂâĂăÊêÔôƠơƯưYy",
		  L"ǛǜǸǹḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ" },
	{ 0x0300, L"ἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀὁὈὉὐὑὙὠ",
		  L"ἂἃἊἋἒἓἚἛἢἣἪἫἲἳἺἻὂὃὊὋὒὓὛὢ" },
	{ 0x0300, L"ὡὨὩαεηιουωΑΕΗϊΙϋΥΟΩ",
		  L"ὣὪὫὰὲὴὶὸὺὼᾺῈῊῒῚῢῪῸῺ" },
	/* acute */
	{ 0x0301, L"ÜüGgÅåÆæØø¨ϒÇçĒēÏïKkMmÕõ",
		  L"ǗǘǴǵǺǻǼǽǾǿ΅ϓḈḉḖḗḮḯḰḱḾḿṌṍ" },
	{ 0x0301, L"ŌōPpŨũWwÂâĂăÊêÔôƠơƯưἀἁἈἉ",
		  L"ṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứἄἅἌἍ" },
	{ 0x0301, L"ἐἑἘἙἠἡἨἩἰἱἸἹὀὁὈὉὐὑὙὠὡὨὩ",
		  L"ἔἕἜἝἤἥἬἭἴἵἼἽὄὅὌὍὔὕὝὤὥὬὭ" },
	/* circumflex */
	{ 0x0302, L"ZzẠạẸẹỌọ",
		  L"ẐẑẬậỆệỘộ" },
	/* tilde */
	{ 0x0303, L"VvÂâĂăEeÊêÔôƠơƯưYy",
		  L"ṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ" },
	/* macron */
	{ 0x0304, L"ÜüÄäȦȧÆæǪǫÖöÕõȮȯYyИиУуGg",
		  L"ǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳӢӣӮӯḠḡ" },
	{ 0x0304, L"ḶḷṚṛαΑιΙυΥ",
		  L"ḸḹṜṝᾱᾹῑῙῡῩ" },
	/* breve */
	{ 0x0306, L"ЖжАаЕеȨȩẠạαΑιΙυΥ",
		  L"ӁӂӐӑӖӗḜḝẶặᾰᾸῐῘῠῨ" },
	/* dot above */
	{ 0x0307, L"AaOoBbDdFfHhMmNnPpRrSsŚś",
		  L"ȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥ" },
	{ 0x0307, L"ŠšṢṣTtWwXxYyſ",
		  L"ṦṧṨṩṪṫẆẇẊẋẎẏẛ" },
	/* diaeresis */
	{ 0x0308, L"ϒАаӘәЖжЗзИиОоӨөЭэУуЧчЫыH",
		  L"ϔӒӓӚӛӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦ" },
	{ 0x0308, L"hÕõŪūWwXxt",
		  L"ḧṎṏṺṻẄẅẌẍẗ" },
	/* hook above */
	{ 0x0309, L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
		  L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },
	/* ring above */
	{ 0x030a, L"wy",
		  L"ẘẙ" },
	/* double acute */
	{ 0x030b, L"Уу",
		  L"Ӳӳ" },
	/* caron */
	{ 0x030c, L"AaIiOoUuÜüGgKkƷʒjHh",
		  L"ǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ" },
	/* double grave */
	{ 0x030f, L"AaEeIiOoRrUuѴѵ",
		  L"ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ" },
	/* inverted breve */
	{ 0x0311, L"AaEeIiOoRrUu",
		  L"ȂȃȆȇȊȋȎȏȒȓȖȗ" },
	/* smooth breathing */
	{ 0x0313, L"αΑεΕηΗιΙοΟυωΩρ",
		  L"ἀἈἐἘἠἨἰἸὀὈὐὠὨῤ" },
	/* rough breathing */
	{ 0x0314, L"αΑεΕηΗιΙοΟυΥωΩρΡ",
		  L"ἁἉἑἙἡἩἱἹὁὉὑὙὡὩῥῬ" },
	/* horn */
	{ 0x031b, L"OoUu",
		  L"ƠơƯư" },
	/* dot below */
	{ 0x0323, L"BbDdHhKkLlMmNnRrSsTtVvWw",
		  L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉ" },
	{ 0x0323, L"ZzAaEeIiOoƠơUuƯưYy",
		  L"ẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ" },
	/* diaeresis below */
	{ 0x0324, L"Uu",
		  L"Ṳṳ" },
	/* ring below */
	{ 0x0325, L"Aa",
		  L"Ḁḁ" },
	/* cedilla */
	{ 0x0327, L"EeDdHh",
		  L"ȨȩḐḑḨḩ" },
	/* ogonek */
	{ 0x0328, L"Oo",
		  L"Ǫǫ" },
	/* circumflex below */
	{ 0x032d, L"DdEeLlNnTtUu",
		  L"ḒḓḘḙḼḽṊṋṰṱṶṷ" },
	/* breve below */
	{ 0x032e, L"Hh",
		  L"Ḫḫ" },
	/* tilde below */
	{ 0x0330, L"EeIiUu",
		  L"ḚḛḬḭṴṵ" },
	/* macron below */
	{ 0x0331, L"BbDdKkLlNnRrTtZzh",
		  L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },
	/* stroke */
	{ 0x0338, L"=",
		  L"≠" },
	/* perispomeni */
	{ 0x0342, L"ἀἁἈἉἠἡἨἩἰἱἸἹὐὑὙὠὡὨὩαηιϊυ",
		  L"ἆἇἎἏἦἧἮἯἶἷἾἿὖὗὟὦὧὮὯᾶῆῖῗῦ" },
	{ 0x0342, L"ϋω",
		  L"ῧῶ" },
	/* iota below */
	{ 0x0345, L"ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἠἡἢἣἤἥἦἧ",
		  L"ᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔᾕᾖᾗ" },
	{ 0x0345, L"ἨἩἪἫἬἭἮἯὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯ",
		  L"ᾘᾙᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯ" },
	{ 0x0345, L"ὰαάᾶΑὴηήῆΗὼωώῶΩ",
		  L"ᾲᾳᾴᾷᾼῂῃῄῇῌῲῳῴῷῼ" },
	/* voicing mark */
	{ 0x3099, L"かきくけこさしすせそたちつてとはひふへほうゝ",
		  L"がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞ" },
	/* semi-voicing mark */
	{ 0x309a, L"はひふへほハヒフヘホ",
		  L"ぱぴぷぺぽパピプペポ" },
	/* A Vietnamese keyboard sends the dot below last, though Unicode sorts it first. */
	{ 0x0323, L"ÂâĂăÊêÔô",
		  L"ẬậẶặỆệỘộ" },
	{ }
};
