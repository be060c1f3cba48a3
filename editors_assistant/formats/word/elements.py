"""Reads the names and values of a Word file's elements. `w` is their namespace, in braces."""

from __future__ import annotations

import re

from .package import Xml

_INTEGER = re.compile(r"-?[0-9]{1,9}")


def local(element: Xml) -> str:
    """An element's name without its namespace. Comments have none."""
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def child(element: Xml | None, name: str, w: str) -> Xml | None:
    return None if element is None else next(element.iterchildren(w + name), None)


def value(element: Xml | None, w: str, attribute: str = "val") -> str:
    """The value of a property such as <w:pStyle w:val="Quote"/>."""
    return "" if element is None else element.get(w + attribute, "")


def number(element: Xml | None, w: str, attribute: str = "val") -> int | None:
    """The value of a property such as <w:ilvl w:val="1"/>."""
    text = value(element, w, attribute)
    return int(text) if _INTEGER.fullmatch(text) else None


def is_on(switch: Xml, w: str) -> bool:
    """The value of a property such as <w:i/>."""
    return switch.get(f"{w}val") not in ("0", "false", "off")


def is_set(element: Xml | None, attribute: str, w: str) -> bool:
    """The value of an attribute that is off unless it is given."""
    return value(element, w, attribute) in ("1", "true", "on")
