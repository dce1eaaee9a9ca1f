# SPDX-License-Identifier: GPL-2.0-only
"""Runs the command as a user does, on a pty, or as a script does, without one."""

import os
import pty
import pwd
import re
import select
import shlex
import signal
import subprocess
import termios

# The guest's clock counts instructions, so this does not depend on the host's load.
PATIENCE_S = 120

UP, DOWN, RIGHT, LEFT = "\033[A", "\033[B", "\033[C", "\033[D"
ENTER, CTRL_C, CTRL_D = "\r", "\003", "\004"

# This is the exit status after Ctrl-C.
STOPPED = 130

USER = "pi"
SUDO = {"SUDO_USER": USER, "SUDO_UID": "1000", "SUDO_GID": "1000"}

# All that the command has printed during the current test, for a failure's report.
transcript: list[str] = []


def command_line(arguments: str, user: str) -> tuple[list[str], dict[str, str]]:
    """Root comes through sudo. Any other user logs in, and so has no sbin in the PATH."""
    transcript.append(f"\n{user}$ stnlcd {arguments}\n")
    login = {"PATH": "/usr/local/bin:/usr/bin", "USER": user, "LOGNAME": user}
    environment = {**os.environ, "TERM": "xterm"} | (SUDO if user == "root" else login)
    return ["stnlcd", *shlex.split(arguments)], environment


def checked(output: str, status: int, wanted: int) -> str:
    assert "Traceback" not in output, "the command crashed"
    assert status == wanted, f"the exit status is {status}, not {wanted}"
    return output


def script(arguments: str, status: int = 0, user: str = "root") -> str:
    """Run the command without a terminal. Its input stays open, so a question would hang."""
    words, environment = command_line(arguments, user)
    account = pwd.getpwnam(user)
    silent, writer = os.pipe()
    try:
        done = subprocess.run(words, env=environment, stdin=silent, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, timeout=PATIENCE_S,
                              user=account.pw_uid, group=account.pw_gid,
                              extra_groups=os.getgrouplist(user, account.pw_gid),
                              start_new_session=True, check=False)
    finally:
        os.close(silent)
        os.close(writer)
    transcript.append(done.stdout)
    return checked(done.stdout, done.returncode, status)


class Terminal:
    """The command under sudo on a pty. At the end of a "with", it is killed if it still runs."""

    def __init__(self, arguments: str) -> None:
        words, environment = command_line(arguments, "root")
        self.output = ""
        self.matched = 0
        self.pid, self.master = pty.fork()
        if not self.pid:
            try:
                os.execvpe(words[0], words, environment)
            finally:
                os._exit(127)

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *exception: object) -> None:
        if self.pid:
            os.killpg(self.pid, signal.SIGKILL)
            os.waitpid(self.pid, 0)
        os.close(self.master)

    def read(self) -> bool:
        """Take more of the output. Return False at its end."""
        assert select.select([self.master], [], [], PATIENCE_S)[0], "the command is silent"
        try:
            text = os.read(self.master, 4096).decode(errors="replace").replace("\r\n", "\n")
        except OSError:
            return False
        self.output += text
        transcript.append(text)
        return True

    def expect(self, pattern: str) -> re.Match[str]:
        """Wait for the next output that matches. A space also matches a line's end."""
        wanted = re.compile(pattern.replace(" ", r"\s+"), re.DOTALL)
        while not (match := wanted.search(self.output, self.matched)):
            assert self.read(), f"the command ended without printing {pattern!r}"
        self.matched = match.end()
        return match

    def press(self, keys: str) -> None:
        os.write(self.master, keys.encode())

    def answer(self, question: str, reply: str) -> None:
        """Wait for a question and for the prompt at its end, and type a line."""
        self.expect(question)
        self.expect(r"\[(Y/n|y/N|1)\]:? ")
        self.press(reply + ENTER)

    def slider(self) -> tuple[int, int]:
        """Wait until the contrast is printed again. Return it and its limit."""
        match = self.expect(r"Contrast: (\d+) of (\d+) ")
        return int(match[1]), int(match[2])

    def hang_up(self) -> None:
        """Close the terminal as a lost connection does, and wait for the command's end."""
        with open(os.devnull) as nothing:
            os.dup2(nothing.fileno(), self.master)
        os.waitpid(self.pid, 0)
        self.pid = 0

    def finish(self, status: int = 0) -> str:
        """Wait for the command's end, which must leave the terminal as a shell needs it."""
        while self.read():
            pass
        ended = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        self.pid = 0
        cooked = termios.ECHO | termios.ICANON | termios.ISIG
        assert termios.tcgetattr(self.master)[3] & cooked == cooked, "the terminal stays raw"
        return checked(self.output, ended, status)
