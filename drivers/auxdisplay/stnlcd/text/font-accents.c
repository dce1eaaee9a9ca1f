// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dots of the accents, and the letters that take each.
 */
#include "font-dots.h"

const struct stnlcd_font_accent stnlcd_font_accents[] = {
	{
		.mark = 0x0300,	/* grave */
		.above = { _O___,
			   __O__ },
		.letters = L"AÀ EÈ IÌ OÒ UÙ aà eè iì oò uù ЕЀ ИЍ еѐ иѝ ",
	},
	{
		.mark = 0x0301,	/* acute */
		.above = { ___O_,
			   __O__ },
		.letters = L"AÁ EÉ IÍ OÓ UÚ YÝ aá eé ií oó uú yý CĆ cć LĹ lĺ "
			   L"NŃ nń RŔ rŕ SŚ sś ZŹ zź ΑΆ ΕΈ ΗΉ ΙΊ ΟΌ ΥΎ ΩΏ ϊΐ "
			   L"αά εέ ηή ιί ϋΰ οό υύ ωώ ГЃ КЌ гѓ кќ ",
	},
	{
		.mark = 0x0302,	/* circumflex */
		.above = { __O__,
			   _O_O_ },
		.letters = L"AÂ EÊ IÎ OÔ UÛ aâ eê iî oô uû CĈ cĉ GĜ gĝ HĤ hĥ "
			   L"JĴ jĵ SŜ sŝ WŴ wŵ YŶ yŷ ",
	},
	{
		.mark = 0x0303,	/* tilde */
		.above = { _OO_O,
			   O__O_ },
		.letters = L"AÃ NÑ OÕ aã nñ oõ IĨ iĩ UŨ uũ ",
	},
	{
		.mark = 0x0304,	/* macron */
		.above = { _OOO_,
			   _____ },
		.letters = L"AĀ aā EĒ eē IĪ iī OŌ oō UŪ uū ",
	},
	{
		.mark = 0x0306,	/* breve */
		.above = { O___O,
			   _OOO_ },
		.letters = L"AĂ aă EĔ eĕ GĞ gğ IĬ iĭ OŎ oŏ UŬ uŭ УЎ ИЙ ий уў ",
	},
	{
		.mark = 0x0307,	/* dot above */
		.above = { __O__,
			   _____ },
		.letters = L"CĊ cċ EĖ eė GĠ gġ Iİ ZŻ zż ",
	},
	{
		.mark = 0x0308,	/* diaeresis */
		.above = { _O_O_,
			   _____ },
		.letters = L"AÄ EË IÏ OÖ UÜ aä eë iï oö uü yÿ YŸ ΙΪ ΥΫ ιϊ υϋ "
			   L"ЕЁ ІЇ её ії ",
	},
	{
		.mark = 0x030a,	/* ring above */
		.above = { __O__,
			   _O_O_ },
		.letters = L"AÅ aå UŮ uů ",
	},
	{
		.mark = 0x030b,	/* double acute */
		.above = { _O__O,
			   O__O_ },
		.letters = L"OŐ oő UŰ uű ",
	},
	{
		.mark = 0x030c,	/* caron */
		.above = { _O_O_,
			   __O__ },
		.letters = L"CČ cč DĎ dď EĚ eě LĽ lľ NŇ nň RŘ rř SŠ sš TŤ tť "
			   L"ZŽ zž ",
	},
	{
		.mark = 0x0326,	/* comma below */
		.below = __O__,
		.letters = L"SȘ sș TȚ tț ",
	},
	{
		.mark = 0x0327,	/* cedilla */
		.below = _OO__,
		.letters = L"CÇ cç GĢ gģ KĶ kķ LĻ lļ NŅ nņ RŖ rŗ SŞ sş TŢ tţ ",
	},
	{
		.mark = 0x0328,	/* ogonek */
		.below = ___OO,
		.letters = L"AĄ aą EĘ eę IĮ iį UŲ uų ",
	},
	{ }
};
