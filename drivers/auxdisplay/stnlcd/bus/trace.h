/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Trace events for all that passes between the host and a chip.
 */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM stnlcd

#if !defined(STNLCD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define STNLCD_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

DECLARE_EVENT_CLASS(stnlcd_bytes,
		    TP_PROTO(struct device *dev, const u8 *bytes, size_t len),
		    TP_ARGS(dev, bytes, len),
		    TP_STRUCT__entry(__string(name, dev_name(dev))
				     __dynamic_array(u8, bytes, len)),
		    TP_fast_assign(__assign_str(name);
				   memcpy(__get_dynamic_array(bytes), bytes, len);),
		    TP_printk("%s: %s", __get_str(name),
			      __print_hex(__get_dynamic_array(bytes),
					  __get_dynamic_array_len(bytes))));

DEFINE_EVENT(stnlcd_bytes, stnlcd_command,
	     TP_PROTO(struct device *dev, const u8 *bytes, size_t len),
	     TP_ARGS(dev, bytes, len));

DEFINE_EVENT(stnlcd_bytes, stnlcd_nibble,
	     TP_PROTO(struct device *dev, const u8 *bytes, size_t len),
	     TP_ARGS(dev, bytes, len));

DEFINE_EVENT(stnlcd_bytes, stnlcd_data,
	     TP_PROTO(struct device *dev, const u8 *bytes, size_t len),
	     TP_ARGS(dev, bytes, len));

DEFINE_EVENT(stnlcd_bytes, stnlcd_read,
	     TP_PROTO(struct device *dev, const u8 *bytes, size_t len),
	     TP_ARGS(dev, bytes, len));

#endif /* STNLCD_TRACE_H */

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
