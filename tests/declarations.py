"""Describes to TypeScript what Python and the player send each other.

`make lint` runs this, and then checks the player's JSDoc against the file that it writes.
"""

import json
from pathlib import Path

from msgspec import inspect

from juggling.figures.clicks import Action
from juggling.lessons.playing.actions import LESSON_ACTIONS
from juggling.lessons.playing.data import LessonBoard, LessonRequest, LessonScene
from juggling.stage.actions.acting import HANDLERS
from juggling.stage.actions.asking import QUESTIONS
from juggling.stage.protocol import Request
from juggling.stage.scenes.data import Assets, BoardData, GraphData, Hosting, Scene

OUTPUT = Path(__file__).with_name("declarations.d.ts")
SIMPLE_TYPES = {
    inspect.AnyType: "any",
    inspect.BoolType: "boolean",
    inspect.FloatType: "number",
    inspect.IntType: "number",
    inspect.NoneType: "null",
    inspect.StrType: "string",
}

# One player serves Explore and Learn, so it knows each of these with what Learn adds.
WITH_LESSON = {BoardData: LessonBoard, Request: LessonRequest, Scene: LessonScene}
NAMES = {extended: plain.__name__ for plain, extended in WITH_LESSON.items()}

Record = inspect.StructType | inspect.DataclassType | inspect.TypedDictType


class Declarations:
    """Spells types in TypeScript, and gathers an interface for each class that it meets."""

    def __init__(self) -> None:
        self.classes: dict[str, type] = {}
        self.interfaces: list[str] = []

    def spell(self, kind: inspect.Type) -> str:
        match kind:
            case inspect.StructType() if kind.cls is Action:
                return "Action"
            case inspect.StructType() | inspect.DataclassType() | inspect.TypedDictType():
                return self.declare(kind)
            case inspect.UnionType():
                return " | ".join(map(self.spell, kind.types))
            case inspect.LiteralType():
                return " | ".join(json.dumps(value) for value in kind.values)
            case inspect.EnumType():
                return " | ".join(json.dumps(member.value) for member in kind.cls)
            case inspect.ListType() | inspect.VarTupleType():
                return f"Array<{self.spell(kind.item_type)}>"
            case inspect.TupleType():
                return f"[{', '.join(map(self.spell, kind.item_types))}]"
            case inspect.NamedTupleType():
                items = [f"{field.name}: {self.spell(field.type)}" for field in kind.fields]
                return f"[{', '.join(items)}]"
            case inspect.DictType():
                return f"{{ [key: string]: {self.spell(kind.value_type)} }}"
        return SIMPLE_TYPES[type(kind)]

    def declare(self, record: Record) -> str:
        """The name of a class's interface, which is written the first time that it is asked for."""
        record = inspect.type_info(WITH_LESSON.get(record.cls, record.cls))
        name = NAMES.get(record.cls, record.cls.__name__)
        if name not in self.classes:
            self.classes[name] = record.cls
            members = "".join(f"    {member};\n" for member in self.members(record))
            self.interfaces.append(f"  interface {name} {{\n{members}  }}\n")
        if self.classes[name] is not record.cls:
            raise TypeError(f"Two classes that reach the browser are named {name}.")
        return name

    def members(self, record: Record) -> list[str]:
        members = []
        if isinstance(record, inspect.StructType) and record.tag_field:
            members.append(f"{record.tag_field}: {json.dumps(record.tag)}")
        for field in record.fields:
            # A dataclass is sent whole. A Struct leaves out the fields that have their defaults.
            always_sent = field.required or isinstance(record, inspect.DataclassType)
            name = field.encode_name if always_sent else f"{field.encode_name}?"
            members.append(f"{name}: {self.spell(field.type)}")
        return members


def typescript() -> str:
    """A global namespace, so that JSDoc can say `Py.Scene` without an import."""
    declarations = Declarations()

    def declare(struct: object) -> str:
        return declarations.spell(inspect.type_info(struct))

    for message in (Assets, Scene, GraphData, Hosting, Request):
        declare(message)
    actions = " | ".join(declare(action) for action in (*HANDLERS, *QUESTIONS, *LESSON_ACTIONS))
    return (
        "// Written by tests/declarations.py.\n"
        "declare const vis: any;\n"
        "declare namespace Py {\n"
        f"  type Action = {actions};\n"
        f"{''.join(declarations.interfaces)}"
        "}\n"
    )


if __name__ == "__main__":
    OUTPUT.write_text(typescript(), encoding="utf-8")
