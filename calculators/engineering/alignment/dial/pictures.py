"""Where each dial sits and which way each foot moves. Schematic, and laid out in pixels so as to read on a phone."""

from ...worksheet.graphics import Dimension, Drawing, Label, Point, Shape, circle, line, rectangle
from ...worksheet.kinds import Kind, q
from .inputs import DialJob, DialMethod
from .moves import Moves

_FRONT, _REAR, _HUB = 135.0, 265.0, 35.0  # along the shafts, from the middle of the coupling
_CASING, _RIM = 42.0, 30.0  # half heights


def shim_words(shim: float) -> str:
    return f"{'add' if shim > 0 else 'remove'} {q(abs(shim), Kind.LENGTH)}" if shim else "same shims"


def side_words(move: float) -> str:
    return f"move {q(abs(move), Kind.LENGTH)} {'right' if move > 0 else 'left'}" if move else "no move"


def side_view(job: DialJob, shims: Moves | None) -> Drawing:
    shapes, labels = _machines()
    shapes += [rectangle(x - 14, -54, x + 14, -_CASING, "mating") for x in (-150, -100, _FRONT, _REAR)]
    shapes.append(line((-175, -54), (290, -54), "outline"))
    shapes += _dials(job, -74)
    if job.method is DialMethod.REVERSE:
        labels += [Label((_HUB, 94), "Dial A"), Label((-52, -76), "Dial B", "end")]
        caption = "The stationary shaft carries dial A, and the movable dial B. Zero each when it is itself on top."
    else:
        labels.append(Label((78, 56), "Face", "start") if job.face_behind else Label((-10, 52), "Face", "end"))
        labels.append(Label((_HUB, 94), "Rim dial"))
        caption = "The stationary shaft carries both dials, and they touch the movable hub. Zero both on top."
    labels += [Label((_FRONT, -68), "Front feet"), Label((_REAR, -68), "Rear feet")]
    for x, shim in zip((_FRONT, _REAR), shims or (), strict=False):
        shapes += _arrow(x, -98, shim)
        labels.append(Label((x, -128), shim_words(shim)))
    dimensions = [
        Dimension((_HUB, 106), (x, 106), _length(length), offset)
        for x, length, offset in ((_FRONT, job.front_foot, 10), (_REAR, job.rear_foot, 36))
    ]
    shapes += [line((x, 106), (x, _CASING), "hidden") for x in (_FRONT, _REAR)]
    if job.method is DialMethod.REVERSE:
        dimensions.append(Dimension((-_HUB, 106), (_HUB, 106), _length(job.span), 10))
        shapes.append(line((-_HUB, 106), (-_HUB, _RIM), "hidden"))
    return Drawing("From the side: shims", tuple(shapes), tuple(dimensions), tuple(labels), f"{caption} Not to scale.")


def plan_view(job: DialJob, moves: Moves | None) -> Drawing:
    shapes, labels = _machines()
    for x in (-150, -100, _FRONT, _REAR):
        shapes += [rectangle(x - 14, way * _CASING, x + 14, way * 54, "mating") for way in (1, -1)]
    shapes += _dials(job, -68)
    shapes += [circle((322, 0), 9, "accent"), Shape(((294, 0), (308, 7), (308, -7)), "accent")]
    labels += [
        Label((322, -24), "You"),
        Label((-170, 104), "Your right: 3 o'clock", "start"),
        Label((-170, -104), "Your left: 9 o'clock", "start"),
    ]
    for x, feet, move in zip((_FRONT, _REAR), ("Front", "Rear"), moves or (), strict=False):
        way = -1 if move < 0 else 1
        shapes += _arrow(x, way * 76, move)
        labels += [
            Label((x, way * 114 + 9), f"{feet} feet"),
            Label((x, way * 114 - 9), side_words(move).removeprefix("move ")),
        ]
    caption = "Stand behind the movable machine and face the stationary one. Shim first, then slide."
    return Drawing("From above: side moves", tuple(shapes), labels=tuple(labels), caption=caption)


def clock_view(job: DialJob) -> Drawing:
    shapes: list[Shape] = []
    labels = []
    for x, dial in zip((-125.0, 125.0), job.dials, strict=True):
        shapes.append(circle((x, 0), 30, "mating"))
        labels += [Label((x, 68), dial.name), Label((x, 44), "0")]
        labels += [
            Label((x + dx, y), hour) for dx, y, hour in ((0, 18, "12"), (20, 0, "3"), (0, -19, "6"), (-20, 0, "9"))
        ]
        if dial.bottom is not None:
            labels.append(Label((x, -44), q(dial.bottom, Kind.LENGTH)))
        if dial.left is not None and dial.right is not None:
            labels.append(Label((x - 35, 0), q(dial.left, Kind.LENGTH), "end"))
            labels.append(Label((x + 35, 0), q(dial.right, Kind.LENGTH), "start"))
    caption = "Both as seen from behind the movable machine. A plunger pushed in reads plus."
    return Drawing("The readings", tuple(shapes), labels=tuple(labels), caption=caption)


def _length(length: float | None) -> str:
    return "Measure" if length is None else q(length, Kind.LENGTH)


def _machines() -> tuple[list[Shape], list[Label]]:
    shapes = [rectangle(-170, -_CASING, -80, _CASING, "mating"), rectangle(95, -_CASING, 285, _CASING, "part")]
    shapes += [rectangle(-80, -8, -_HUB, 8, "mating"), rectangle(_HUB, -8, 95, 8, "part")]
    shapes.append(rectangle(-_HUB - 14, -_RIM, -_HUB + 14, _RIM, "mating"))
    shapes.append(rectangle(_HUB - 14, -_RIM, _HUB + 14, _RIM, "part"))
    return shapes, [Label((-125, 0), "Stationary"), Label((190, 0), "Movable")]


def _dials(job: DialJob, below: float) -> list[Shape]:
    rim = _dial((_HUB, 68), (_HUB, _RIM), ((-62, 8), (-62, 68), (_HUB, 68)))
    if job.method is DialMethod.REVERSE:  # dial B is drawn half a turn on, so that the brackets do not cross
        return rim + _dial((-_HUB, below), (-_HUB, -_RIM), ((62, -8), (62, below), (-_HUB, below)))
    if job.face_behind:
        return rim + _dial((72, 22), (_HUB + 14, 22), ((_HUB, 68), (72, 68), (72, 22)))
    return rim + _dial((-4, 22), (_HUB - 14, 22), ((-4, 68), (-4, 22)))


def _dial(body: Point, tip: Point, bracket: tuple[Point, ...]) -> list[Shape]:
    x, y = body
    return [
        Shape(bracket, "accent", closed=False),
        line(body, tip, "outline"),
        circle(tip, 2.5, "accent"),
        circle(body, 12, "void"),
        line(body, (x + 6, y + 7), "outline"),
    ]


def _arrow(x: float, middle: float, move: float) -> list[Shape]:
    if not move:
        return []
    way = 1 if move > 0 else -1
    outline = ((-5, -17), (5, -17), (5, 2), (13, 2), (0, 17), (-13, 2), (-5, 2))
    return [Shape(tuple((x + across, middle + way * along) for across, along in outline), "accent")]
