"""What is wrong with the panels on a page: small, clipped or overlapping text."""

from itertools import combinations
from pathlib import Path

MEASURE_ROOM = Path(__file__).with_name("measure_room.js").read_text().strip().rstrip(";")
SLACK = 1.5  # pixels


def measured_room(app):
    app.settle()
    app.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
    return app.stage(MEASURE_ROOM)


def overlap(first, second):
    return all(
        min(first[at + 2], second[at + 2]) - max(first[at], second[at]) > SLACK for at in (0, 1)
    )


def inside(inner, outer):
    return all(
        inner[at] >= outer[at] - SLACK and inner[at + 2] <= outer[at + 2] + SLACK for at in (0, 1)
    )


def is_whole(panel):
    return not panel["scrolls"] and all(
        inside(text["box"], panel["window"]) for text in panel["texts"] if text["isStill"]
    )


def room_faults(measured, least_text):
    faults = []
    panels = measured["panels"]
    # A labelled diagram keeps its labels on a projector, at the price of smaller text.
    floors = dict.fromkeys(panels, least_text)
    if measured["isLabelled"]:
        floors["diagram"] = min(least_text, 15)
    if measured["nameSize"] and measured["nameSize"] < floors["diagram"] - 0.05:
        faults.append(f"the states' names are {measured['nameSize']:.1f} px")
    for first, second in combinations(panels, 2):
        if overlap(panels[first]["box"], panels[second]["box"]):
            faults.append(f"{first} overlaps {second}")
    for name, panel in panels.items():
        small = [text for text in panel["texts"] if text["size"] < floors[name] - 0.05]
        faults += [f"{name}: “{text['text']}” is {text['size']:.1f} px" for text in small[:1]]
        if not panel["scrolls"] and not is_whole(panel):
            faults.append(f"{name} is clipped")
        if name != "diagram" and not panel["scrolls"]:  # map_reading.py reads the diagram
            faults += [f"{name}: {clash}" for clash in _clashes(panel["texts"])[:1]]
    return faults


def _clashes(texts):
    still = [text for text in texts if text["isStill"] and text["style"] != "s-one"]
    return [
        f"“{first['text']}” covers “{second['text']}”"
        for first, second in combinations(still, 2)
        if overlap(first["box"], second["box"])
    ]
