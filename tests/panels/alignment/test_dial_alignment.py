import re

import numpy as np
import pytest

from calculators.engineering.worksheet.kinds import MM, Kind, q
from calculators.panels.registry import CALCULATORS
from tests.panels.helpers import calculated, figure, follow, without

SLUG = "dial-alignment"
KEYS = ("front_shim", "rear_shim", "front_move", "rear_move")
FIELDS = {
    "rim": ("rim", "rim_left", "rim_right"),
    "face": ("face", "face_left", "face_right"),
    "A": ("movable_reading", "movable_left", "movable_right"),
    "B": ("stationary_reading", "stationary_left", "stationary_right"),
}
TRUE = {"front_foot": 250, "rear_foot": 625, "face_diameter": 150, "sag": 0, "speed": 1450} | dict.fromkeys(
    FIELDS["rim"] + FIELDS["face"], 0
)
# The stationary shaft is the x axis, and the movable machine is towards +x. The fitter looks back along it.
ALONG, UP = np.array([1.0, 0, 0]), np.array([0, 0, 1.0])
RIGHT = np.cross(-ALONG, UP)
CLOCK = (UP, -UP, -RIGHT, RIGHT)


def unit(vector):
    return vector / np.linalg.norm(vector)


def rim_dial(carrier, hub, x, sag):
    """A plunger square to the carrier's axis meets a cylinder about the hub's axis. An axis is (point, direction)."""
    start, heights = carrier[0] + x * carrier[1], []
    for way in CLOCK:
        out = unit(way - (way @ carrier[1]) * carrier[1])
        a, b = np.cross(out, hub[1]), np.cross(start - hub[0], hub[1])
        surface = max(np.roots([a @ a, 2 * a @ b, b @ b - 60**2]))
        heights.append(surface + abs(sag) / 2 * (way @ UP))  # the bracket droops towards the ground
    return np.array(heights[1:]) - heights[0]


def face_dial(hub, diameter, behind):
    """A plunger along x meets the plane square to the hub's axis."""
    reach = [(hub[0] - way * diameter / 2) @ hub[1] / (ALONG @ hub[1]) for way in CLOCK]
    return (np.array(reach[1:]) - reach[0]) * (1 if behind else -1)


@pytest.mark.parametrize("seed", range(24))
def test_the_moves_undo_a_known_misalignment_once_hot(ask, seed):
    random = np.random.default_rng(seed)
    front, rear, near, far = (random.uniform(*ends) for ends in ((150, 400), (600, 1200), (350, 500), (700, 1200)))
    high, right = random.uniform(-0.8, 0.8, (2, 2))
    feet = [x * ALONG + z * UP + y * RIGHT for x, z, y in zip((front, rear), high, right, strict=True)]
    direction = unit(feet[1] - feet[0])
    movable, stationary = (feet[0] - direction * front / direction[0], direction), (np.zeros(3), ALONG)
    sag, other_sag = random.uniform(-0.2, 0, 2)
    typed = {"front_foot": front, "rear_foot": rear, "sag": sag}
    if seed % 2:
        span = random.uniform(80, 300)
        dials = {"A": rim_dial(stationary, movable, 0, sag), "B": rim_dial(movable, stationary, -span, other_sag)}
        typed |= {"span": span, "stationary_sag": other_sag}
    else:
        diameter, behind = random.uniform(80, 300), seed % 4 == 2
        dials = {"rim": rim_dial(stationary, movable, 0, sag), "face": face_dial(movable, diameter, behind)}
        typed |= {"face_diameter": diameter, "face_behind": int(behind)}
    for name, readings in dials.items():
        typed |= dict(zip(FIELDS[name], readings, strict=True))
    aim_high = aim_right = np.zeros(2)
    if seed % 3 == 1:
        own, other = random.uniform(-0.1, 0.5, (2, 2))
        typed |= {"front_growth": own[0], "rear_growth": own[1], "stationary_front_foot": near}
        typed |= {"stationary_front_growth": other[0], "stationary_rear_growth": other[1], "stationary_rear_foot": far}
        aim_high = np.polyval(np.polyfit([-near, -far], other, 1), [front, rear]) - own
    elif seed % 3 == 2:
        offsets, slopes = random.uniform(-0.3, 0.3, 2), random.uniform(-0.05, 0.05, 2)
        typed |= {"target_offset": offsets[0], "target_angle": slopes[0], "coupling_centre": 40}
        typed |= {"target_side_offset": offsets[1], "target_side_angle": slopes[1]}
        aim_high, aim_right = (offsets[i] + slopes[i] / 100 * (np.array([front, rear]) + 40) for i in (0, 1))
    texts = {name: str(each) if isinstance(each, int) else f"{each:.8f}" for name, each in typed.items()}
    result = ask(SLUG, method="reverse" if seed % 2 else "rim-face", **texts)
    assert [figure(result, key) for key in KEYS] == pytest.approx([*aim_high - high, *aim_right - right], abs=2e-3)
    assert result["checks"]["readings"]["status"] == "pass"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"rim": 0.5, "face": -0.06, "face_diameter": 150}, {"front_shim": 0.122, "rear_shim": -0.018}),
        (
            {"rim_left": 0.3, "rim_right": 0, "face_left": 0.09, "face_right": 0, "face_diameter": 150},
            {"front_move": 0.342, "rear_move": 0.551},
        ),
        (
            {"method": "reverse", "span": 180, "movable_left": 0.3, "stationary_left": -0.084}
            | {"movable_right": 0, "stationary_right": 0},
            {"front_move": 0.342, "rear_move": 0.551},
        ),
    ],
)
def test_shaft_alignment_by_the_numbers(ask, typed, expected):
    result = ask(SLUG, front_foot=320, rear_foot=669, **typed)
    assert {key: figure(result, key) for key in expected} == pytest.approx(expected, abs=5e-4)


def test_sag_shows_as_half_its_reading(ask):
    """Fixturlaser, “Dial indicator alignment: bar sag still exists in 2018”: 37 mil of sag was 18.5 mil of offset."""
    assert figure(ask(SLUG, **TRUE | {"sag": "-37 mil"}), "offset") == pytest.approx(18.5 * 0.0254)


def test_the_answer_is_in_plain_words(ask):
    # Shims 0.25 − 0.0006 x; moves −0.15 + 0.0006 x, at x = 250 and 750.
    readings = {"rim": 0.5, "rim_left": 0.1, "rim_right": 0.4, "face": -0.09, "face_left": 0, "face_right": -0.09}
    summary = " ".join(ask(SLUG, **TRUE | readings | {"rear_foot": 750})["summary"].split())
    assert re.match(
        r"Add 0.10* mm under the front feet. Remove 0.20* mm from under the rear feet. "
        r"Do not slide the front feet. Move the rear feet 0.30* mm to the right.",
        summary,
    )


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        # At 1500 rpm: 0.09 mm and 0.07 mm per 100 mm, or 0.12 mm per 100 mm of spacer.
        (TRUE | {"rim": 0.18, "rim_left": 0.09, "rim_right": 0.09}, "pass"),
        (TRUE | {"rim": 0.19, "rim_left": 0.095, "rim_right": 0.095}, "fail"),
        (TRUE | {"rim": 0.14, "rim_left": 0.14}, "fail"),
        (TRUE | {"face": 0.11, "face_left": 0.055, "face_right": 0.055}, "fail"),
        (TRUE | {"rim": 0.16, "rim_left": 0.1, "rim_right": 0.1}, "caution"),
        (TRUE | {"rim": 0.48, "rim_left": 0.24, "rim_right": 0.24, "spacer_length": 200}, "pass"),
        (TRUE | {"rim": 0.5, "rim_left": 0.25, "rim_right": 0.25, "spacer_length": 200}, "fail"),
        (TRUE | {"target_offset": -0.2}, "fail"),
        (TRUE | {"speed": 9000}, "unchecked"),
        (without(TRUE, "speed"), "unchecked"),
        (without(TRUE, "sag"), "unchecked"),
        (without(TRUE, "rim", "face"), "unchecked"),
    ],
)
def test_tolerance(ask, typed, status):
    assert ask(SLUG, **typed)["checks"]["alignment"]["status"] == status


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"rim": 0.3, "rim_left": 0.5, "rim_right": 0.2}, "the right reading had the other sign"),
        ({"rim": 0.3, "rim_left": 0.5}, "zeroed it again"),
        ({"rim": 0.3, "rim_left": 0.5, "rim_right": 0.4}, "bracket may be loose"),
        ({"face": 0.3, "face_left": 0.5, "face_right": 0.4}, "floated endwise"),
    ],
)
def test_readings_that_do_not_add_up_name_a_cause_and_advise_no_move(ask, typed, cause):
    result = ask(SLUG, **TRUE | typed)
    assert result["checks"]["readings"]["status"] == "fail"
    assert cause in str(result["checks"]["readings"])
    assert result["summary"].startswith("Move nothing")
    assert [figure(result, key) for key in KEYS] == [None] * 4


@pytest.mark.parametrize(
    ("typed", "field", "cause"),
    [
        ({"rear_foot": 200}, "rear_foot", "wrong order"),
        ({"stationary_front_foot": 500, "stationary_rear_foot": 300}, "stationary_rear_foot", "wrong order"),
        ({"sag": 0.05}, "sag", "negative at the bottom"),
        ({"rim_left": ""}, "rim_left", "both sides"),
        ({"face": 12}, "face_diameter", "too steep"),
        ({"front_growth": 0.1}, "rear_growth", "both pairs"),
        ({"front_growth": 0.1, "rear_growth": 0.1, "target_offset": 0.1}, "target_offset", "twice"),
    ],
)
def test_refusals(ask, typed, field, cause):
    assert cause in str(ask(SLUG, 422, **TRUE | typed)["errors"][field])


@pytest.mark.django_db
def test_a_sizing_opens_on_the_set_up_and_the_tolerance_for_its_speed():
    worksheet = follow(calculated("sizing", CALCULATORS["sizing"].example | {"speed": "1450"}), SLUG).worksheet
    assert q(0.09 * MM, Kind.LENGTH) in worksheet.summary
    assert worksheet.drawings
    assert worksheet.verdict is None


def test_readings_get_a_keyboard_with_a_minus_sign(client, ask):
    """Phones leave the minus off their numeric and decimal keypads."""
    box = re.search(r'<input[^>]*name="rim"[^>]*>', client.get(f"/calc/{SLUG}/").content.decode())[0]
    assert 'type="text"' in box
    assert "inputmode" not in box
    assert figure(ask(SLUG, **TRUE | {"rim": "\N{MINUS SIGN}0.04"}), "front_shim") == pytest.approx(-0.02)
