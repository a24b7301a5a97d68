"""`couplingsite size` on lists of varied drives, from start-up to the last line, with the database prepared."""

import csv
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .report import Figure, best_time, median_times
from .support.drives import PAGE, drives
from .support.site import own_environment, serving

HEADER = (
    "Tag,Power (kW),Speed (rpm),Service factor,Load class,Driver shaft (mm),Driven shaft (mm),Temperature (°C),"
    "Peak ratio,Angular (deg),Radial (mm),Driver inertia (kg·m²),Driven inertia (kg·m²)"
)


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        _time(Path(folder), 1, repeats=1)
        thousand = _time(Path(folder), 1000, repeats=3)
        yield Figure("1,000 drives", thousand, most=10)
        long = _time(Path(folder), 10_000, repeats=2)
        yield Figure("10,000 drives, against 1,000", long, thousand, most_ratio=12)
    with serving(workers=1) as site:
        # Between fragments, as on a site in use. In a tight loop it is quicker, which would raise the ratio.
        inputs = drives()
        works = [lambda: site.fetch("/healthz"), lambda: site.fetch(PAGE, typed=next(inputs))]
        health, _ = median_times(works, rounds=200, warm_up=10)
    yield Figure("One drive of the 10,000, against /healthz", long / 10_000, health, most_ratio=2)


def drive_list(count: int) -> str:
    """No two drives are alike, so no cache of results could help."""
    chance = random.Random(count)

    def sometimes(share: float, *figures: float) -> list[str]:
        stated = chance.random() < share
        return [f"{figure:.2f}" if stated else "" for figure in figures]

    lines = [HEADER]
    for number in range(count):
        power, speed = 10 ** chance.uniform(-0.4, 2.8), chance.choice((60, 150, 740, 985, 1470, 2950))
        shaft = round(chance.uniform(130, 190) * (power / speed) ** (1 / 3)) + 5
        cells = [f"D-{number}", f"{power:.4f}", str(speed), *sometimes(0.5, chance.uniform(1, 2.5))]
        cells += [chance.choice(("uniform", "moderate", "heavy")), str(shaft), str(shaft + chance.randint(-3, 5))]
        cells += sometimes(0.3, chance.uniform(-10, 70)) + sometimes(0.3, chance.uniform(1.5, 3))
        cells += sometimes(0.2, chance.uniform(0.05, 0.4), chance.uniform(0.05, 0.2))
        cells += sometimes(0.1, 0.02 + power / 100, 0.05 + power / 30)
        lines.append(",".join(cells))
    return "\n".join(lines)


def _time(folder: Path, count: int, repeats: int) -> float:
    path = folder / "drives.csv"
    path.write_text(drive_list(count), encoding="utf-8")
    command = [sys.executable, "-m", "couplingsite", "size", str(path)]
    environment = own_environment(str(folder))

    def size() -> None:
        printed = subprocess.run(command, env=environment, capture_output=True, check=True, encoding="utf-8").stdout
        sized = sum(row["verdict"] != "error" for row in csv.DictReader(printed.splitlines()))
        if sized != count:
            raise ValueError(f"Only {sized} of {count} drives were sized, so the time means nothing.")

    return best_time(size, repeats)
