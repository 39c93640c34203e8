"""Puts the site's files in a folder or a zip. Whatever goes wrong, no half of a site is left."""

import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from juggling.site.pages import PARTS_FOLDER, SIGNATURE
from juggling.support.errors import JugglingError


def check_is_free(place: Path) -> None:
    """It must be new, an empty folder, or a site that this command wrote."""
    if not place.exists() or (place.is_dir() and not _is_zip(place) and not any(place.iterdir())):
        return
    with suppress(OSError, KeyError, zipfile.BadZipFile):
        folder = zipfile.Path(place) if _is_zip(place) else place
        if SIGNATURE.encode() in (folder / "index.html").read_bytes():
            return
    raise JugglingError(
        f"{place} is already there, and juggling publish did not write it. Choose a new name."
    )


def write(files: Mapping[str, bytes], place: Path) -> None:
    """All is written beside the place first, and then moved in."""
    place = place.resolve()
    place.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=place.parent, prefix=".juggling-") as beside:
        new = Path(beside, "site")
        if _is_zip(place):
            with zipfile.ZipFile(new, "w", zipfile.ZIP_DEFLATED) as archive:
                for path, content in files.items():
                    archive.writestr(path, content)
        else:
            for path, content in files.items():
                (new / path).parent.mkdir(parents=True, exist_ok=True)
                (new / path).write_bytes(content)
        if place.is_dir():
            _update(place, new, list(files))
        else:
            new.replace(place)


def _update(site: Path, new: Path, paths: list[str]) -> None:
    """The site works after each step. What the teacher has added, such as .git, stays."""
    for path in paths:
        (site / path).parent.mkdir(exist_ok=True)
        (new / path).replace(site / path)
    for part in site.glob(f"{PARTS_FOLDER}/*-{'[0-9a-f]' * 12}.bin"):
        if part.relative_to(site).as_posix() not in paths:
            part.unlink()


def _is_zip(place: Path) -> bool:
    return place.suffix.lower() == ".zip"
