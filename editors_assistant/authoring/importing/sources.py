"""Finds the styles, the vocabularies and the settings that a path stands for."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from ...base.decoding import decode
from ...base.errors import EditorsAssistantError
from ...rulebase.layers import MAX_BYTES

_CONFIGURATIONS = (".vale.ini", "_vale.ini", "vale.ini")
_RULES = (".yml", ".yaml")
#: Where vocabularies are kept, since Vale 3 and before it.
_VOCABULARIES = ("config/vocabularies", "Vocab")
_LEVELS = ("suggestion", "warning", "error")


@dataclass
class Source:
    #: Each rule's file, by the name that Vale knows it by: "Google.Latin".
    rules: dict[str, Path]
    #: The patterns of the vocabularies' accept.txt and reject.txt.
    accepted: list[str] = field(default_factory=list)
    rejected: list[str] = field(default_factory=list)
    #: The words of a style's own vocab.txt, which only the spelling check reads.
    words: list[str] = field(default_factory=list)
    #: What a configuration says of single rules: a level, or "off".
    levels: dict[str, str] = field(default_factory=dict)
    least_level: str = _LEVELS[0]
    notices: list[str] = field(default_factory=list)

    def severity(self, name: str, level: str) -> str:
        level = self.levels.get(name, level)
        return "off" if level in _LEVELS[: _LEVELS.index(self.least_level)] else level


def find_source(path: Path) -> Source:
    """A style's folder, one rule's file, a folder of styles, or a project's .vale.ini."""
    if not path.exists():
        raise EditorsAssistantError(f"{path} does not exist.")
    if path.is_file() and path.suffix == ".ini":
        return _configured(path)
    if path.is_file() and path.suffix not in _RULES:
        raise EditorsAssistantError(
            f"{path} is no Vale style. Name a style's folder, unpacked, or a .vale.ini."
        )
    folder = (path.parent if path.is_file() else path).resolve()
    if rules := _style(folder):
        if path.is_file():
            rules = {name: file for name, file in rules.items() if file.name == path.name}
        # A repository of a style has its own settings files beside the style's folder.
        if path.is_file() or any(map(_is_rule, rules.values())):
            return _with_vocabularies(Source(rules), folder.parent, None)
    for name in _CONFIGURATIONS:
        if (path / name).is_file() and (source := _configured(path / name)).rules:
            return source
    styles = next((each for each in (folder / "styles", folder) if _styles(each)), folder)
    source = _with_vocabularies(Source(_styles(styles) or rules), styles, None)
    if not (source.rules or source.accepted or source.rejected):
        raise EditorsAssistantError(f"{path} holds no Vale rules, which are files ending in .yml.")
    return source


def read_text(path: Path) -> str:
    if not path.is_file() or path.stat().st_size > MAX_BYTES:
        raise EditorsAssistantError(f"{path} is not a file of under {MAX_BYTES // 10**6} MB.")
    return decode(path.read_bytes(), str(path)).text


def _style(folder: Path) -> dict[str, Path]:
    files = sorted(file for file in folder.glob("[!.]*") if file.suffix in _RULES)
    return {f"{folder.name}.{file.stem}": file for file in files}


def _styles(folder: Path) -> dict[str, Path]:
    styles = [_style(each) for each in sorted(folder.glob("[!.]*")) if each.is_dir()]
    return {
        name: file
        for style in styles
        if any(map(_is_rule, style.values()))
        for name, file in style.items()
    }


def _is_rule(file: Path) -> bool:
    try:
        return bool(re.search(r"\bextends[\"']?\s*:", read_text(file)))
    except EditorsAssistantError:
        return False


def _configured(path: Path) -> Source:
    """Its sections are for kinds of file. A rule base has none, so they are taken together."""
    settings: dict[str, list[str]] = {}
    for line in read_text(path).splitlines():
        if found := re.match(r"\s*([\w.-]+)\s*=(.*?)(?:\s[#;].*)?$", line):
            values = (value.strip(" \t\"'") for value in found[2].split(","))
            settings.setdefault(found[1], []).extend(filter(None, values))
    styles = path.parent / [*settings.get("StylesPath", ()), "styles"][0].replace("\\", "/")
    based_on = dict.fromkeys(settings.get("BasedOnStyles", ()))
    levels = {
        name: values[0].lower() for name, values in settings.items() if "." in name and values
    }
    on = {name for name in levels if any(value.lower() != "no" for value in settings[name])}
    source = Source(
        {
            name: file
            for name, file in _styles(styles).items()
            if name in on or name.partition(".")[0] in based_on
        }
    )
    source.levels = {name: level for name, level in levels.items() if level in _LEVELS}
    source.levels |= dict.fromkeys(levels.keys() - on, "off")
    source.least_level = next(
        (level for level in settings.get("MinAlertLevel", ()) if level in _LEVELS), _LEVELS[0]
    )
    source.notices += [
        f"The style {name} is not in {styles}. Run “vale sync” to fetch it."
        for name in based_on
        if name != "Vale" and not (styles / name).is_dir()
    ]
    source.notices += [
        f"{key} in {path.name} was not converted."
        for key in (
            "TokenIgnores",
            "BlockIgnores",
            "IgnoredScopes",
            "SkippedScopes",
            "WordTemplate",
        )
        if key in settings
    ]
    return _with_vocabularies(source, styles, settings.get("Vocab", []))


def _with_vocabularies(source: Source, styles: Path, names: list[str] | None) -> Source:
    """With no configuration to name some, every vocabulary beside the style is taken."""
    found = {
        each.name: each for home in _VOCABULARIES for each in sorted(styles.glob(f"{home}/*/"))
    }
    folders = list(dict.fromkeys(file.parent for file in source.rules.values()))
    for name in found if names is None else names:
        if name in found:
            folders.append(found[name])
            source.notices.append(f"Read the vocabulary {name}.")
        else:
            source.notices.append(f"The vocabulary {name} is not in {styles}.")
    for folder in folders:
        source.accepted += _lines(folder / "accept.txt")
        source.rejected += _lines(folder / "reject.txt")
        source.words += _lines(folder / "vocab.txt")
    return source


def _lines(path: Path) -> list[str]:
    lines = map(str.strip, read_text(path).splitlines() if path.is_file() else ())
    return [line for line in lines if line and line != "#" and not line.startswith("# ")]
