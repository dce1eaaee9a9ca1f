# SPDX-License-Identifier: GPL-2.0-only
"""The stnlcd command. main.py reads the command line, and calls setup, status or console."""
