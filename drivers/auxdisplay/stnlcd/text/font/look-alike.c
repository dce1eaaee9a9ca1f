// SPDX-License-Identifier: GPL-2.0-only
/*
 * What to show for a character that has no glyph, or no slot for its glyph.
 */
#include <linux/ctype.h>

#include "font.h"
#include "tables.h"

#define PLAIN_PER_LINE		64
#define KANA_PER_LINE		16

#define HIRAGANA_BLOCK		0x3040
#define LAST_HIRAGANA		0x3096
#define KATAKANA_BLOCK		0x30a0
#define LAST_KATAKANA		0x30fa
#define FIRST_HALF_WIDTH	0xff61

/* In each space-separated group, the first character is the substitute for the others. */
static const u16 * const look_alikes[] = {
	/* Latin, Greek and Cyrillic capitals */
	L"AΑАÆª BΒВ CСЄ℃ DÐ EΕЕ€ F℉ HΗНĦ IΙІĲ JЈ KΚК LĿŁ£ MΜМ NΝŊИ№ OΟОØŒΘƠ PΡРÞ₽¶",
	L"R®Я₹ SЅ§ TΤТŦ UЏƯ WШЩ XΧХ YΥУ¥ ZΖ ÐĐ ΓГҐ ΠП ΦФ Δ∆ Σ∑",
	/* Small letters */
	L"aаæα bьЬъЪ cсє¢©ς dđð eеεə fƒſ hħђ iіıιĳ jј kĸ lŀłℓ nŉŋηп oоοøœσº°ơ○ pрρþ",
	L"rгґ sѕß tŧτ uµυиџư vν wωшщ xхχ×✗✘✕✖❌ yуγ ĸкκ µμ ħћ Bвβ Hн Mм Tт Rя",
	/* Digits */
	L"0⁰₀θ 1¹₁ 2²₂ 3³₃Зз 4⁴₄Чч 5⁵₅ 6⁶₆Бб 7⁷₇ 8⁸₈ 9⁹₉",
	/* Punctuation */
	L"!¡⚠‼ \"“”„‟″¨˝ '‘’‛′´ʹʼ΄ *•★☀❄∗ +±†‡┼ ,‚¸ -‐‑‒–—―−¬¯─ .·… /⁄∕÷╱ \\╲",
	L"<‹«←◀≤ =≡═ >›»→▶≥ ?¿ ^ˆ↑▲ _▁▂ v↓▼✓√ |¦│┃║▏▕ ~˜∼≈ %‰ ·∙⋅ °˚",
	/* Symbols */
	L"#█■▀▃▄▅▆▇▊▌▐▒▓≠ :░ ▊▉ ▌▋ ▏▎ ¯▔‾ ─━ +┌┐└┘├┤┬┴ ┌┏╔╭ ┐┓╗╮ └┗╚╰ ┘┛╝╯ ├┣╠ ┤┫╣ ┬┳╦ ┴┻╩",
	L"┼╋╬ ←⇐⬅ ↑⇑⬆ →⇒➡➜ ↓⇓⬇ ↔⇔ ↵⏎↩ ▲△▴ ▶►▷▸⏵ ▼▽▾ ◀◄◁◂ ■▪◼⏹ □▫◻☐ ◆♦◇ ○◦◯ •● ●⏺⚫",
	L"★☆⭐ ☀☼ ☂☔ ☺☻ ♥❤♡ ♫♬ ✓✔✅☑",
	/* Ohm, kelvin, angstrom and three Greek signs, escaped because editors normalise them */
	L"Ω\x2126 K\x212a Å\x212b ;\x037e ·\x0387 ʹ\x0374",
	/* Letters of other alphabets that take accents, and ligatures of three */
	L"3Ʒʒ EƏ ƏӘ əә ΘӨ oө VѴ vѵ Υϒ ÆӔ æӕ ﬁﬃ ﬂﬄ",
	/* Currencies, and a VT100's scan lines */
	L"C₵ F₣ G₲ L₾ R₨ £₤￡ ¢￠ ¥￥ ₩￦ ¯⎺ -⎻⎼ _⎽",
	NULL
};

/*
 * No ASCII character has the shape of these. The substitute shares a part of the shape or
 * the sound, which tells a reader more than a question mark would.
 */
static const u16 * const last_resorts[] = {
	/* Greek and Cyrillic */
	L"*Жж AΛ DΔДЂ EΣЭ FΦФ GΓ IЫ LЛЉ NЊ OΩ UЦЮ XΞ YΨ hЋ",
	L"dδд eэ fφф iы lλлљ nΠπњ uцю xξ yψ zζ \"΅",
	/* Ligatures */
	L"DǄǅǱǲ LǇǈ NǊǋ dǆǳ fﬀﬁﬂ lǉ nǌ sﬅﬆ",
	/* Currencies, and the rest of a VT100's line-drawing set */
	L"B฿₿ C₡␍ F␌ G₴ H␉ K₭ L₺␊ M₼ N₦␤ P₱ S₪ T₮₸ V␋ W₩ d₫ *¤◆",
	NULL
};

/* Polytonic Greek has duplicate code points for the letters with an acute, and for iota. */
static const u16 * const greek_twins[] = {
	L"ά\x1f71 έ\x1f73 ή\x1f75 ί\x1f77 ό\x1f79 ύ\x1f7b ώ\x1f7d Ά\x1fbb ι\x1fbe",
	L"Έ\x1fc9 Ή\x1fcb ΐ\x1fd3 Ί\x1fdb ΰ\x1fe3 Ύ\x1feb Ό\x1ff9 Ώ\x1ffb",
	NULL
};

static const u16 * const japanese_signs[] = {
	L"｡。 ､、 ｢「『 ｣」』 ﾞ゛ ﾟ゜ ヽゝ ヾゞ <〈《 >〉》 [【〔 ]】〕 ~〜",
	NULL
};

/*
 * The half-width forms of U+30A0-30FE. A voiced kana maps to its unvoiced form, and the
 * few obsolete or rare kana map to one with the same sound.
 */
static const u16 * const half_width[] = {
	L"=ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸ",
	L"ｸｹｹｺｺｻｻｼｼｽｽｾｾｿｿﾀ",
	L"ﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇﾈﾉﾊ",
	L"ﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐ",
	L"ﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜ",
	L"ｲｴｦﾝｳｶｹﾜｲｴｦ･ｰ､､",
};

/* U+FF61-FF9F map to a similar sign or to their initial, in lower case for a small kana. */
static const char romaji[] = ".[],.Oaiueoyyyt-AIUEOKKKKKSSSSSTCTTTNNNNNHHFHHMMMMMYYYRRRRRWN\"o";

/* The plain letters of U+01CD-01DC, which Pinyin uses. */
static const char pinyin[] = "AaIiOoUuUuUuUuUu";

/* The plain letters of Latin Extended Additional, which has most of Vietnamese. */
static const char latin_additional[][PLAIN_PER_LINE + 1] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
	"WwWwWwWwWwXxXxYyZzZzZzhtwyasssSdAaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy",
};

static bool is_space(u32 ch)
{
	return ch == 0x00a0 || (ch >= 0x2000 && ch <= 0x200a) || ch == 0x202f || ch == 0x205f ||
	       ch == 0x2800 || ch == 0x3000;
}

static u32 find_stand_in(const u16 * const *line, u32 ch)
{
	for (; *line; line++) {
		for (const u16 *c = *line; *c; c++) {
			const u16 *word = c;

			if (*c != ch)
				continue;

			while (word > *line && word[-1] != ' ')
				word--;
			if (word != c)
				return *word;
		}
	}
	return 0;
}

/* Hiragana fall back to katakana, then to the half-width forms of a ROM, and then to ASCII. */
static u32 kana_look_alike(u32 ch)
{
	if (ch >= FIRST_HALF_WIDTH)
		return romaji[ch - FIRST_HALF_WIDTH];
	if (ch > HIRAGANA_BLOCK && ch <= LAST_HIRAGANA)
		return ch - HIRAGANA_BLOCK + KATAKANA_BLOCK;
	if (ch >= KATAKANA_BLOCK)
		return half_width[(ch - KATAKANA_BLOCK) / KANA_PER_LINE][ch % KANA_PER_LINE];
	return find_stand_in(japanese_signs, ch);
}

/*
 * Return: a more common character that resembles @ch, or 0. The result may have a
 * look-alike of its own, but the chain never leads back to @ch. For the accented letters
 * that the font composes, use stnlcd_font_base().
 */
u32 stnlcd_look_alike(u32 ch)
{
	/* Some font masks have capitals only. */
	if (ch < 0x80)
		return ch >= 'a' && ch <= 'z' ? ch - 'a' + 'A' : 0;

	if (is_space(ch))
		return ' ';
	if (ch - 0x01cd < sizeof(pinyin) - 1)
		return pinyin[ch - 0x01cd];
	if (ch >= 0x1e00 && ch <= 0x1eff)
		return latin_additional[(ch - 0x1e00) / PLAIN_PER_LINE][ch % PLAIN_PER_LINE];
	if (ch >= 0xff01 && ch <= 0xff5e)	/* full-width ASCII */
		return ch - 0xff01 + '!';
	if (ch >= 0x1f00 && ch <= 0x1fff)
		return find_stand_in(greek_twins, ch);
	if (stnlcd_is_kana(ch))
		return kana_look_alike(ch);

	return find_stand_in(look_alikes, ch) ?: find_stand_in(last_resorts, ch);
}

/* Return: true if the look-alike of @ch has another shape, or may lack its voicing mark. */
bool stnlcd_look_alike_is_poor(u32 ch)
{
	if (!stnlcd_is_kana(ch))
		return ch >= 0x80 && find_stand_in(last_resorts, ch);
	if (ch >= FIRST_HALF_WIDTH)
		return isalpha(kana_look_alike(ch));
	return ch > KATAKANA_BLOCK && ch <= LAST_KATAKANA;
}
