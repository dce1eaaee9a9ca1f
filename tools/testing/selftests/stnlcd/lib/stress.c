// SPDX-License-Identifier: GPL-2.0-only
/*
 * Jobs that run beside a test, and getting a panel back from them.
 */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "fb.h"
#include "sim.h"
#include "stress.h"

static bool variable_is(const char *name, const char *value)
{
	return !strcmp(getenv(name) ?: "", value);
}

bool time_is_counted(void)
{
	return variable_is("STNLCD_ICOUNT", "1");
}

bool is_thorough(void)
{
	return variable_is("STNLCD_THOROUGH", "y");
}

pid_t job_start(void (*job)(struct panel *p), struct panel *p)
{
	pid_t pid = fork();

	if (pid < 0)
		die("cannot fork: %m");
	if (pid)
		return pid;

	die_hook = NULL;
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	job(p);
	_exit(EXIT_SUCCESS);
}

bool job_succeeds(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, 0) != pid)
		die("cannot wait for a job: %m");
	if (WIFSIGNALED(status))
		note("a job died of signal %d", WTERMSIG(status));
	return !status;
}

void panel_has_first_node(struct panel *p)
{
	snprintf(p->node, sizeof(p->node), "/dev/%s", p->glass.columns ? "lcd" : "fb0");
}

bool panel_is_down(struct panel *p)
{
	const struct lcdm_glass *glass = panel_glass(p);

	/* An S6A0072 has no supply to switch off. */
	if (glass->state != LCDM_STATE_ON && glass->state != LCDM_STATE_STANDBY &&
	    (!glass->drive_mv || !glass->nr_icons) && !sim_state(p, "backlight"))
		return true;
	note("%s is %s, with %u mV and the backlight at %lld", p->name, panel_state(p),
	     glass->drive_mv, sim_state(p, "backlight"));
	return false;
}

void panel_tidy(struct panel *p)
{
	if (p->glass.columns) {
		panel_print(p, "\e[LD\e[Lc\e[Lb\e[Lf\e[LN\f");
	} else {
		fb_set_depth(p, 32);
		fb_blank(p, FB_BLANK_UNBLANK);
	}
}
