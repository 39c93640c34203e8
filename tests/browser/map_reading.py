"""Reading a walk off the whole diagram as it is drawn, from its geometry alone."""

from itertools import combinations
from math import dist
from pathlib import Path

from juggling.support.words import state_text

MEASURE_MAP = Path(__file__).with_name("measure_map.js").read_text(encoding="utf-8").strip("\n;")


def overlap(one, other):
    return all(max(one[at], other[at]) + 1 < min(one[at + 2], other[at + 2]) for at in (0, 1))


def inside(point, box, margin=3):
    return all(box[at] + margin < point[at] < box[at + 2] - margin for at in (0, 1))


def centre(box):
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def gap(point, box):
    return dist((0, 0), [max(0, box[at] - point[at], point[at] - box[at + 2]) for at in (0, 1)])


def edges_read(seen):
    """Each throw goes with the nearest arrow, and each arrow with the states at its two ends."""

    def state_at(point):
        return min(seen["states"], key=lambda state: gap(point, state["box"]))["id"]

    found = set()
    for label in seen["labels"]:
        middle = centre(label["box"])
        arrow, aim = min(
            zip(seen["arrows"], seen["aims"], strict=True),
            key=lambda both: min(dist(middle, at) for at in both[0]),
        )
        found.add((state_at(arrow[0]), label["text"], state_at(aim)))
    return found


def edges_walked(document):
    diagram = document.diagram
    return {
        (state_text(edge.source), diagram.text(edge), state_text(edge.target))
        for edge, _ in diagram.steps(document.path)
    }


def faults(seen, document, smallest=11):
    """Whatever would stop a reader from naming every state and writing down the walk."""
    boxes = [each["box"] for each in (*seen["states"], *seen["labels"])]
    width, height = seen["size"]
    walked = edges_walked(document)
    own = [s["box"] for s in seen["states"] if any(s["id"] in edge[::2] for edge in walked)]
    points = [point for arrow in seen["arrows"] for point in arrow]
    found = {
        "a state is missing": len(seen["states"]) != document.diagram.size()[0],
        "a name is too small": min(state["size"] for state in seen["states"]) < smallest,
        "something is cut off": any(
            min(box[:2]) < -1 or box[2] > width + 1 or box[3] > height + 1 for box in boxes
        ),
        "two things overlap": any(overlap(*pair) for pair in combinations(boxes, 2)),
        "an edge runs through its walk": any(inside(at, box) for box in own for at in points),
        "the walk is misread": edges_read(seen) != walked,
    }
    return [fault for fault, is_there in found.items() if is_there]
