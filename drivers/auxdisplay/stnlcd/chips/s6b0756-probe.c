// SPDX-License-Identifier: GPL-2.0-only
/*
 * The S6B0756's properties in the device tree, and the limit of its drive voltage.
 */
#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "../property.h"
#include "s6b0756.h"

#define S6B0756_COMMONS			64
#define S6B0756_MIN_DUTY		16
#define S6B0756_MAX_INVERSION		33
#define S6B0756_DEFAULT_VOLUME		32
#define S6B0756_VOLUME_STEPS		210	/* a step is VREF / 210 */
#define S6B0756_VREF_MV			2100
#define S6B0756_MAX_VOUT_MV		12000

/* In these tables, except for the boosts, the index of each value is its code. */
static const u32 s6b0756_boosts[] = { 2, 3, 4 };
static const u32 s6b0756_frame_hz[] = { 69, 73, 75, 81, 85, 89, 93, 97 };
static const char * const s6b0756_biases[] = { "1/4", "1/5", "1/6", "1/7", "1/8", "1/9" };
static const char * const s6b0756_ratios[S6B0756_MAX_RATIO + 1] = {
	"2.3", "3.0", "3.7", "4.4", "5.1", "5.8", "6.5", "7.2"
};

/*
 * VOUT = ratio x (1 - (63 - volume - offset / 2) / 210) x VREF, here in half
 * steps. The offset in the OTP cannot be read, so assume the largest.
 */
static unsigned int s6b0756_worst_vout_mv(unsigned int ratio, unsigned int volume)
{
	unsigned int ratio_tenths = 23 + 7 * ratio;
	unsigned int half_steps = 2 * (S6B0756_VOLUME_STEPS - S6B0756_MAX_VOLUME + volume) +
				  STNLCD_OFFSET_MAX;

	return DIV_ROUND_UP(ratio_tenths * half_steps * S6B0756_VREF_MV,
			    10 * 2 * S6B0756_VOLUME_STEPS);
}

/* Return the highest volume that keeps VOUT within 12 V with this code for the ratio. */
u8 stnlcd_s6b0756_max_volume(unsigned int ratio)
{
	u8 volume = S6B0756_MAX_VOLUME;

	while (s6b0756_worst_vout_mv(ratio, volume) > S6B0756_MAX_VOUT_MV)
		volume--;

	return volume;
}

static int s6b0756_configure_glass(struct stnlcd_ctrl *ctrl)
{
	struct stnlcd_glass *glass = &ctrl->glass;
	struct s6b0756 *priv = ctrl->priv;
	int ret;

	ret = stnlcd_read_span(ctrl->dev, "display-width-pixels", "column-offset", 1,
			       S6B0756_SEGMENTS, &glass->width, &glass->first_column) ?:
	      stnlcd_read_span(ctrl->dev, "display-height-pixels", "row-offset", S6B0756_MIN_DUTY,
			       S6B0756_COMMONS, &glass->height, &priv->first_com);
	if (ret)
		return ret;

	priv->seg_reversed = stnlcd_offload_flip_x(glass, S6B0756_SEGMENTS);

	/* When the commons are reversed (SHL), the first one counts from COM63 (inferred). */
	priv->com_reversed = glass->flip_y;
	glass->flip_y = false;
	if (priv->com_reversed)
		priv->first_com = S6B0756_COMMONS - priv->first_com - glass->height;

	priv->whole.rows = glass->height;
	ctrl->num_icons = glass->width;

	return 0;
}

/* The datasheet advises against this combination, but does not forbid it, so only warn. */
static void s6b0756_check_inversion(struct stnlcd_ctrl *ctrl, const struct s6b0756_scan *scan)
{
	const struct s6b0756 *priv = ctrl->priv;
	u32 duty = scan->rows + 1;

	if (priv->inversion_lines && !(duty % (2 * priv->inversion_lines)))
		dev_warn(ctrl->dev,
			 "samsung,inversion-lines: may leave DC on the glass, as the duty of %u is an even multiple of it\n",
			 duty);
}

static int s6b0756_configure_scan(struct stnlcd_ctrl *ctrl)
{
	struct s6b0756 *priv = ctrl->priv;
	int ret;

	priv->frame_code = 2;	/* 75 Hz */
	ret = stnlcd_read_one_of(ctrl->dev, "samsung,frame-frequency-hz", s6b0756_frame_hz,
				 ARRAY_SIZE(s6b0756_frame_hz), &priv->frame_code) ?:
	      stnlcd_read_range(ctrl->dev, "samsung,inversion-lines", S6B0756_MIN_INVERSION,
				S6B0756_MAX_INVERSION, &priv->inversion_lines);
	if (ret)
		return ret;

	ctrl->frame_us = USEC_PER_SEC / s6b0756_frame_hz[priv->frame_code];
	s6b0756_check_inversion(ctrl, &priv->whole);

	return 0;
}

/* @boost, @ratio and @bias name properties. Only the first @boosts boost factors are allowed. */
static int s6b0756_read_voltages(struct stnlcd_ctrl *ctrl, struct s6b0756_scan *scan,
				 unsigned int boosts, const char *boost, const char *ratio,
				 const char *bias)
{
	const struct s6b0756 *priv = ctrl->priv;
	enum stnlcd_supply_mode mode = priv->supply_mode;
	struct device *dev = ctrl->dev;

	/* An external VOUT drives the glass directly, so the regulator has no effect then. */
	return stnlcd_check_supply(dev, boost, mode, STNLCD_SUPPLY_INTERNAL) ?:
	       stnlcd_check_supply(dev, ratio, mode, STNLCD_SUPPLY_INTERNAL) ?:
	       stnlcd_check_supply(dev, bias, mode, STNLCD_SUPPLY_EXTERNAL_REGULATOR) ?:
	       stnlcd_read_one_of(dev, boost, s6b0756_boosts, boosts, &scan->boost) ?:
	       stnlcd_read_choice(dev, ratio, s6b0756_ratios, ARRAY_SIZE(s6b0756_ratios),
				  &scan->ratio) ?:
	       stnlcd_read_choice(dev, bias, s6b0756_biases, ARRAY_SIZE(s6b0756_biases),
				  &scan->bias);
}

static int s6b0756_configure_supply(struct stnlcd_ctrl *ctrl)
{
	struct s6b0756 *priv = ctrl->priv;
	struct s6b0756_scan *whole = &priv->whole;
	int ret;

	whole->boost = 1;	/* x3 */
	whole->ratio = 3;	/* 4.4 */
	whole->bias = 5;	/* 1/9 */

	ret = stnlcd_read_supply_mode(ctrl->dev, &priv->supply_mode);
	if (ret)
		return ret;

	ret = s6b0756_read_voltages(ctrl, whole, ARRAY_SIZE(s6b0756_boosts), "samsung,boost-factor",
				    "samsung,regulator-ratio", "lcd-bias");
	if (ret)
		return ret;

	ctrl->default_contrast = S6B0756_DEFAULT_VOLUME;
	if (priv->supply_mode != STNLCD_SUPPLY_INTERNAL)
		return 0;

	ctrl->max_contrast = stnlcd_s6b0756_max_volume(whole->ratio);
	ctrl->default_contrast = min(ctrl->default_contrast, ctrl->max_contrast);

	return 0;
}

static int s6b0756_refuse_band(struct device *dev)
{
	static const char * const names[] = {
		"samsung,standby-bias", "samsung,standby-boost-factor", "samsung,standby-contrast",
		"samsung,standby-first-row", "samsung,standby-regulator-ratio",
	};
	int ret = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(names) && !ret; i++)
		ret = stnlcd_check_absent(dev, names[i],
					  "must be absent without samsung,standby-height");

	return ret;
}

/* The band defaults to the whole display's settings, and its boost must not be higher. */
static int s6b0756_configure_band(struct stnlcd_ctrl *ctrl)
{
	struct s6b0756 *priv = ctrl->priv;
	struct s6b0756_scan *band = &priv->band;
	struct device *dev = ctrl->dev;
	int ret;

	ctrl->has_band = device_property_present(dev, "samsung,standby-height");
	if (!ctrl->has_band)
		return s6b0756_refuse_band(dev);

	*band = priv->whole;
	priv->band_volume = U32_MAX;
	ret = stnlcd_read_span(dev, "samsung,standby-height", "samsung,standby-first-row",
			       S6B0756_MIN_DUTY, priv->whole.rows, &band->rows, &band->first_row) ?:
	      s6b0756_read_voltages(ctrl, band, priv->whole.boost + 1,
				    "samsung,standby-boost-factor",
				    "samsung,standby-regulator-ratio", "samsung,standby-bias");
	if (ret)
		return ret;

	ret = stnlcd_check_supply(dev, "samsung,standby-contrast", priv->supply_mode,
				  STNLCD_SUPPLY_INTERNAL) ?:
	      stnlcd_read_range(dev, "samsung,standby-contrast", 0,
				stnlcd_s6b0756_max_volume(band->ratio), &priv->band_volume);
	if (!ret)
		s6b0756_check_inversion(ctrl, band);

	return ret;
}

int stnlcd_s6b0756_configure(struct stnlcd_ctrl *ctrl)
{
	int ret;

	ctrl->glass.stride = S6B0756_STRIDE;

	ret = s6b0756_configure_glass(ctrl);
	if (ret)
		return ret;

	ret = s6b0756_configure_scan(ctrl);
	if (ret)
		return ret;

	ret = s6b0756_configure_supply(ctrl);
	if (ret)
		return ret;

	return s6b0756_configure_band(ctrl);
}
