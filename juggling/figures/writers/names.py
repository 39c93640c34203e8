"""Names for files, made from their patterns."""

import re

LONGEST_STEM = 40
_SPELLINGS = str.maketrans({"*": "-mirrored", "{": "(", "}": ")", "<": "from-", ",": "_"})


def file_name(pattern: str, name: str) -> str:
    """A name that Windows, macOS and Linux all accept, for a pattern as the package prints it.

    Brackets stay, since they tell [43]23 from 4323.

    >>> file_name("441", "juggler.gif"), file_name("(4,2x)*", "walk.tex")
    ('441-juggler.gif', '(4_2x)-mirrored-walk.tex')
    >>> file_name("<1,2> 2[31]", "matrix.svg"), file_name("", "diagram.svg")
    ('from-1_2-2[31]-matrix.svg', 'diagram.svg')
    """
    safe = re.sub(r"[^0-9A-Za-z()\[\]_]+", "-", pattern.translate(_SPELLINGS))
    stem = safe[:LONGEST_STEM].strip("-")
    return f"{stem}-{name}" if stem else name
