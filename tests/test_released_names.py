"""What version 1.0 let programs import: each module, its functions with their arguments, and its classes' methods."""

import importlib
import inspect
import os
import subprocess
import sys
from pathlib import Path

import pytest

import calculators
from calculators import moved, text


def released():
    for line in (Path(__file__).parent / "data/released-names.txt").read_text(encoding="utf-8").splitlines():
        if not line.startswith(" "):
            module = importlib.import_module(line)
        else:
            name, *parts = line.split()
            yield module, name, parts


def lost(thing, parts):
    missing = [part for part in parts if part[0] == "." and not hasattr(thing, part[1:])]
    arguments = [part for part in parts if part[0] != "."]
    if arguments:
        now = inspect.signature(thing).parameters
        positional = [name for name in arguments if name[0] != "*"]
        missing += [name for name in arguments if name.lstrip("*") not in now]
        missing += ["their order"] if list(now)[: len(positional)] != positional else []
        known = {name.lstrip("*") for name in arguments}
        missing += [
            f"a default for {name}"
            for name, each in now.items()
            if name not in known
            and each.default is each.empty
            and each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL)
        ]
    return missing


def test_every_released_name_imports_from_its_old_path_and_takes_its_old_arguments():
    faults = {}
    for module, name, parts in released():
        if missing := lost(getattr(module, name), parts) if hasattr(module, name) else ["itself"]:
            faults[f"{module.__name__}.{name}"] = missing
    assert faults == {}


def test_a_name_can_move_and_change_at_once(monkeypatch):
    monkeypatch.setitem(moved.MOVED, "former", ())
    monkeypatch.setitem(moved.MOVED, "former.words", ("text",))
    monkeypatch.setitem(moved.RENAMED, ("former.words", "flatten"), "text:one_line")
    try:
        words = importlib.import_module("calculators.former.words")
        assert (words.flatten, words.several_lines) == (text.one_line, text.several_lines)
        assert {"flatten", "several_lines"} <= set(words.__all__)
        with pytest.raises(AttributeError, match="has no attribute 'never_released'"):
            _ = words.never_released
    finally:
        del sys.modules["calculators.former.words"], sys.modules["calculators.former"], calculators.former


def test_the_released_engineering_needs_no_django_settings():
    script = "\n".join(
        f"from {module.__name__} import {name}"
        for module, name, _ in released()
        if module.__name__.startswith("calculators.engineering")
    )
    environment = {key: value for key, value in os.environ.items() if key != "DJANGO_SETTINGS_MODULE"}
    root = Path(__file__).parents[1]

    done = subprocess.run([sys.executable], input=script, cwd=root, env=environment, capture_output=True, text=True)

    assert (done.returncode, done.stderr) == (0, "")
