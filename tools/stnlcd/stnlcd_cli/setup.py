# SPDX-License-Identifier: GPL-2.0-only
"""stnlcd setup: from a display that is wired to one that is lit, now and after each boot."""

from argparse import Namespace
from functools import partial

from . import choosing, devicetree, dialogue, module, node, panels, pattern, problems, system
from . import wiring
from .dialogue import say, show
from .loading import Loader
from .machine import Machine, Saving
from .new_device import NewDevice
from .overlay import Overlay, Place
from .panels import Panel
from .pi import Pi
from .system import Failure
from .tuning import Tuning
from .undo import Undo


def check_machine(options: Namespace) -> None:
    for problem in *problems.of_module(), *problems.of_nodes():
        # A module that was loaded by hand serves for now.
        is_usable = problem.cause == "no-module" and module.loaded_version()
        if not (options.dry_run or is_usable):
            raise Failure(problem.message)
        say(f"Problem: {problem.message}")


def print_node(overlay: Overlay) -> None:
    say("On this machine, that display needs a node in the device tree. Add this one to your "
        "board's tree or to an overlay, with your own controllers and GPIO numbers:")
    show(node.lines(overlay))
    if modes := wiring.mode_pins(overlay):
        say(f"The chip's mode pins must be: {modes}.")
    wiring.print_warnings(overlay)


def check_wiring(overlay: Overlay, options: Namespace) -> None:
    if devicetree.is_pi():
        wiring.print_wiring(overlay)
    else:
        say("Wire the backpack's GND, VCC, SDA and SCL with the power off. On 5 V it pulls SDA "
            "and SCL up to 5 V, so an adapter for 3.3 V needs a level shifter.")
    if options.wired or options.dry_run or not dialogue.has_terminal():
        return
    if not dialogue.confirm("Is it wired so?", "--wired", True):
        raise Failure("Shut the machine down, switch it off and wire the display. Then run "
                      '"sudo stnlcd setup" again.')


def needs_address(old: Overlay | None, options: Namespace) -> bool:
    """The address of a display that is set up is in doubt only if its bus is failing."""
    if options.addr or any(each.startswith("addr=") for each in options.set):
        return False
    if not old or options.scan:
        return True
    panel = panels.at(old.place())
    return dialogue.has_terminal() and bool(panel and panel.is_bound and panel.sync())


def choose(machine: Machine, options: Namespace) -> tuple[Overlay | None, Overlay] | None:
    """Return the display that was set up before, if any, and the one that the user wants."""
    old = choosing.existing(machine, options)
    bare, answers = (old, {}) if old and not options.display else choosing.new_display(options)
    if not bare.is_backpack and not devicetree.is_pi():
        print_node(choosing.with_options(bare, answers, options))
        return None

    if bare.is_backpack and (options.i2c or bare is not old):
        if bus := machine.choose_i2c(options.i2c):
            answers["i2c-path"] = bus
    elif options.i2c or options.scan and not bare.is_backpack:
        raise Failure("--i2c and --scan are only for a backpack.")
    wanted = choosing.with_options(bare, answers, options)
    if objection := machine.objection(wanted):
        raise Failure(objection)
    if bare is not old and not options.remove:
        check_wiring(wanted, options)
    if wanted.is_backpack and not options.remove and needs_address(old, options):
        answers["addr"] = choosing.ask_address(machine, wanted, options)
        wanted = choosing.with_options(bare, answers, options)

    # A display that is set up again keeps its overlay and its other parameters.
    there = next((each for each in machine.displays() if each.place() == wanted.place()), None)
    if there and not old and (there.name == wanted.name or wanted.is_backpack):
        wanted = choosing.with_options(there, answers, options)
    return old or there, wanted


def agrees_to_save(saving: Saving, options: Namespace) -> bool:
    if not saving.write:
        say(f"{saving.file} needs no change.")
        return False
    say(f"This is the change to {saving.file}:")
    show(saving.lines)
    if options.dry_run or options.save is False:
        return False
    if saving.obstacle:
        say(saving.obstacle)
        return False
    return options.save or dialogue.confirm("Make that change?", "--save or --no-save", True)


def exit_status(saving: Saving, options: Namespace) -> int:
    """A script that has asked for a change to be saved must learn that it was not."""
    return int(bool(options.save and saving.write and saving.obstacle and not options.dry_run))


def save(saving: Saving) -> None:
    assert saving.write
    saving.write()
    if saving.backup and saving.backup.exists():
        say(f"It is saved, and the old file is {saving.backup}.")
    else:
        say("It is saved.")


def user_to_add(options: Namespace) -> str | None:
    name = problems.user_outside_video()
    if not name or options.video is False or not (options.video or dialogue.has_terminal()):
        return None
    question = f"Add {name} to the group video, which may use the display without sudo?"
    return name if options.video or dialogue.confirm(question, "--video", True) else None


def print_first_command(panel: Panel, has_joined: bool) -> None:
    say(f"The display is {panel.nodes[0]}. Try this:")
    if not panel.shows_text:
        show([f"sudo stnlcd console {panel.nodes[0]}"])
    elif has_joined or problems.user_outside_video():
        show([rf"printf '\fhello' | sudo tee {panel.nodes[0]} > /dev/null"])
    else:
        show([rf"printf '\fhello' > {panel.nodes[0]}"])
    if has_joined:
        say("After your next login, you can use the display without sudo.")


def bring_up(loader: Loader, old: Overlay | None, wanted: Overlay) -> Panel | None:
    """Return the display to tune, or None if there can be none before a reboot."""
    machine = loader.machine
    if old and old.place() != wanted.place() and machine.loaded(old.place()):
        loader.put(old.place(), None)
    reason = machine.needs_reboot(wanted.place())
    if not reason:
        return loader.load(wanted)

    say(f"{reason} Only the contrast can change before a reboot.")
    panel = panels.at(wanted.place())
    if panel and not panel.is_bound:
        say(f"Problem: {problems.of_probe(panel).message}")
    return panel if panel and panel.is_bound and panel.chip == wanted.chip else None


def set_up(machine: Machine, old: Overlay | None, wanted: Overlay, options: Namespace) -> int:
    places: set[Place] = {wanted.place(), (old or wanted).place()}
    needs_reboot = any(map(machine.needs_reboot, places))
    if options.dry_run:
        if options.contrast is not None:
            wanted.check("contrast", str(options.contrast))
            wanted = wanted.changed({"contrast": str(options.contrast)})
        if not machine.needs_reboot(wanted.place()):
            say("Without --dry-run, this would load the display:")
            show([machine.load_command(wanted)])
        agrees_to_save(machine.saving(places, wanted), options)
        return 0

    with Undo() as undo:
        loader = Loader(machine, undo)
        if panel := bring_up(loader, old, wanted):
            tuning = Tuning(loader, wanted, panel, options)
            tuning.run()
            wanted, panel = tuning.overlay, tuning.panel
            pattern.show_ready(panel)

        # Every question comes before the first file is changed.
        saving = machine.saving(places, wanted)
        is_agreed = agrees_to_save(saving, options)
        name = user_to_add(options)
        with system.uninterrupted():
            if name:
                system.run("usermod", "-aG", "video", name)
                undo.add(partial(system.run, "gpasswd", "-d", name, "video"))
            if is_agreed:
                save(saving)
            undo.keep()

    if is_agreed and needs_reboot:
        say("Reboot for that change to take effect.")
    if panel:
        print_first_command(panel, bool(name))
    return exit_status(saving, options)


def remove(machine: Machine, options: Namespace) -> int:
    if options.display:
        overlay, _ = choose(machine, options) or (None, None)
    else:
        overlay = choosing.existing(machine, options)
    if not overlay:
        raise Failure("No such display is set up, so there is nothing to remove.")

    # To remove a display is to change the file, so a script need not say --save as well.
    if options.save is None and not dialogue.has_terminal():
        options.save = True
    place = overlay.place()
    saving = machine.saving({place}, None)
    is_agreed = agrees_to_save(saving, options)
    if options.dry_run or saving.write and not is_agreed and options.save is not False:
        return exit_status(saving, options)

    with Undo() as undo, system.uninterrupted():
        Loader(machine, undo).put(place, None)
        if is_agreed:
            save(saving)
        undo.keep()
    say("The display was set up at boot, so it stays until the next one." if panels.at(place)
        else "The display is removed.")
    return 0


def run(options: Namespace) -> int:
    if not options.dry_run:
        system.need_root("setup")
    machine = Pi() if devicetree.is_pi() else NewDevice()
    if options.remove:
        return remove(machine, options)

    check_machine(options)
    chosen = choose(machine, options)
    if not chosen:
        return 0
    if options.save is None and not options.dry_run and not dialogue.has_terminal():
        raise dialogue.missing("--save or --no-save")
    return set_up(machine, *chosen, options)
