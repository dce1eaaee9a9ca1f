# SPDX-License-Identifier: GPL-2.0-only
"""The command line."""

import signal
import sys
from argparse import ArgumentParser, BooleanOptionalAction
from types import FrameType

from . import completion, console, module, setup, status, system
from .catalog import FACTS
from .system import Failure


def add_setup_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--display", metavar="NAME", help="the module or the chip, such as ks0066 or dogm128")
    add("--bus", choices=list(FACTS["buses"]), help="how the display is connected")
    add("--size", metavar="WxH", help="the size in characters or pixels, such as 20x4")
    add("--i2c", metavar="BUS", help="a backpack's I2C bus; on a Pi the default is i2c1")
    add("--addr", metavar="ADDRESS", help="the backpack's address, such as 0x27")
    add("--scan", action="store_true", help="look for the backpack's address")
    add("--set", metavar="NAME[=VALUE]", action="append", default=[],
        help="set a parameter of the overlay; may be repeated")
    add("--panel", metavar="NAME", help="work on this display, which is already set up")
    add("--wired", action="store_true", help="do not ask whether the display is wired")
    add("--contrast", metavar="N", type=int, help="set this contrast")
    add("--seen", choices=list(FACTS["symptoms"]), action="append", default=[],
        help="what the display shows; may be repeated")
    add("--raise-ratio", action="store_true", help="allow a higher regulator ratio")
    add("--save", action=BooleanOptionalAction, help="set the display up at each boot")
    add("--video", action=BooleanOptionalAction, help="add the user to the group video")
    add("--dry-run", action="store_true", help="only print what would be done")
    add("--remove", action="store_true", help="take a display's set-up away again")


def make_parsers() -> tuple[ArgumentParser, dict[str, ArgumentParser]]:
    """Return the parser of the whole command line, and that of each command."""
    parser = ArgumentParser(prog="stnlcd", allow_abbrev=False,
                            description="Set up a small LCD, and find out why one stays blank.",
                            epilog='Start with "sudo stnlcd setup".')
    parser.add_argument("--version", action="version", version=f"stnlcd {module.command_version()}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")

    def command(name: str, run: object, about: str) -> ArgumentParser:
        each = commands.add_parser(name, help=about, description=f"{about[0].upper()}{about[1:]}.",
                                   allow_abbrev=False)
        each.set_defaults(run=run)
        return each

    add_setup_options(command("setup", setup.run, "light a display, now and at each boot"))

    each = command("status", status.run, "describe each display, and say what is wrong")
    forms = each.add_mutually_exclusive_group()
    forms.add_argument("--json", action="store_true", help="print it for a program to read")
    forms.add_argument("--report", action="store_true", help="add what a bug report needs")

    each = command("console", console.run, "put the console on a graphic display")
    each.add_argument("name", metavar="NAME", nargs="?",
                      help="the display's label, chip or device node; the default is the first")
    each.add_argument("font", metavar="FONT", nargs="?", default=console.FONT,
                      help=f"a console font; the default is {console.FONT}")
    ways = each.add_mutually_exclusive_group()
    ways.add_argument("--install", action="store_true", help="also do it at each boot")
    ways.add_argument("--undo", action="store_true", help="give the console back to the monitor")
    return parser, commands.choices


def stop(number: int, frame: FrameType | None) -> None:
    """A terminal that hangs up, or a kill, undoes the work as Ctrl-C does."""
    raise KeyboardInterrupt


def main(arguments: list[str]) -> int:
    parser, commands = make_parsers()
    if arguments[:1] == ["--complete"]:
        print(*completion.next_words(commands, arguments[1:]))
        return 0

    options = parser.parse_args(arguments or ["--help"])
    for number in system.STOP_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
    try:
        return int(options.run(options))
    except (KeyboardInterrupt, EOFError):
        print("\nstnlcd: Stopped.", file=sys.stderr)
        return 130
    except (Failure, OSError) as failure:
        print(f"stnlcd: {failure}", file=sys.stderr)
        return 1
