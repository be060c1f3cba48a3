"""What a convention is: a recogniser of one thing in all its forms, and the house's choices."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, get_args, get_type_hints

from ..critic import Finding, Need
from ..document import Span
from .context import DISPLAY_PARTS, figure_starts, is_off_the_line, is_prose

if TYPE_CHECKING:
    from ..passage import Passage

Style = TypeVar("Style")
Option = str | int
#: A quick test of a block's text, which any that is worth searching passes.
Hint = Callable[[str], object]

#: The value of a setting on which the house has no view.
ANY = "any"


def setting(help: str, default: str | None = ANY, *, usual: tuple[int, ...] = ()) -> Any:
    """A field of a style. Its options are those of its Literal type, or the `usual` numbers."""
    return field(default=default, metadata={"help": help, "usual": usual})


class Form(NamedTuple):
    """How a style writes something. With no text, only the author can say, and `why` asks."""

    text: str | None
    safe: bool = False
    #: What to tell the editor, where showing the two forms is not enough.
    why: str = ""
    #: Other usages of the block that must change if this one does.
    partners: tuple[Span, ...] = ()


@dataclass(frozen=True)
class Usage(Generic[Style]):
    """One date, number, dash or the like, and a way to write it in any style."""

    span: Span
    write: Callable[[Style], Form]
    #: The settings on which it shows the author's habit, if not all of them.
    shows: tuple[str, ...] | None = None


class Vote(NamedTuple):
    """What a usage says about one setting: how it is written, and would be under each option."""

    setting: str
    span: Span
    text: str
    forms: Mapping[Option, str | None]
    quoted: bool

    def fits(self, option: Option) -> bool:
        return self.forms[option] == self.text


@dataclass(frozen=True)
class Convention(Generic[Style]):
    """Something that houses write differently."""

    name: str
    #: What an editor calls the things that it finds.
    topic: str
    #: A frozen dataclass of the house's choices, which is also the settings of its rule.
    style: type[Style]
    find: Callable[[Passage], Iterable[Usage[Style]]]
    hint: Hint = figure_starts
    needs: Need = "tokens"
    #: Italics mark a title, whose words are not the house's to change.
    in_italics: bool = False
    #: Whether the convention is about the marks round quoted matter, so that quotations count.
    in_quotations: bool = False

    @property
    def rule(self) -> str:
        return f"house.{self.name}"

    def usages(self, passage: Passage) -> Iterator[Usage[Style]]:
        if self.hint(passage.text):
            for usage in self.find(passage):
                is_title = not self.in_italics and passage.is_italic(usage.span)
                if not (is_title or is_off_the_line(passage.block, usage.span)):
                    yield usage

    def departures(self, passage: Passage, style: Style) -> Iterator[Finding]:
        """Wherever the house would write it otherwise, say so."""
        text = passage.text
        for usage in self.usages(passage):
            span, form = usage.span, usage.write(style)
            if form.text is None:
                yield Finding(span, form.why)
            elif form.text != text[span.start : span.end]:
                new, old = in_context(text, span, form.text), in_context(text, span)
                message = form.why or f"House style for {self.topic} is “{new}”, not “{old}”."
                yield Finding(span, message, [form.text], safe=form.safe, partners=form.partners)

    def votes(self, passage: Passage) -> Iterator[Vote]:
        """The usages that fit some options of a setting and not others."""
        if passage.block.part in DISPLAY_PARTS:
            return
        for usage in self.usages(passage):
            if not is_prose(passage.block, usage.span):
                continue
            text = passage.text[usage.span.start : usage.span.end]
            for name, styles in self._trials.items():
                if usage.shows is not None and name not in usage.shows:
                    continue
                forms = {option: usage.write(style).text for option, style in styles.items()}
                if 0 < list(forms.values()).count(text) < len(forms):
                    quoted = not self.in_quotations and passage.is_quoted(usage.span)
                    yield Vote(name, usage.span, text, forms, quoted)

    @cached_property
    def help(self) -> Mapping[str, str]:
        """What each setting decides."""
        return {item.name: item.metadata["help"] for item in self._fields}

    @property
    def _fields(self) -> tuple[Any, ...]:
        style: Any = self.style
        return fields(style)

    @cached_property
    def _trials(self) -> Mapping[str, Mapping[Option, Style]]:
        """For each option of each setting, the style that makes that choice and no other."""
        types = get_type_hints(self.style)
        return {
            item.name: {
                option: self.style(**{item.name: option})
                for option in item.metadata["usual"] or get_args(types[item.name])
                if option != ANY
            }
            for item in self._fields
        }


def having(*strings: str) -> Hint:
    """A hint that looks for any of some strings, which is several times quicker than a pattern."""
    return lambda text: any(map(text.__contains__, strings))


def matching(pattern: str) -> Hint:
    return lambda text: re.search(pattern, text)


def choose(chosen: str, written: str) -> str:
    """The house's choice, or what the author wrote where it has none."""
    return written if chosen == ANY else chosen


def in_context(text: str, span: Span, replacement: str | None = None) -> str:
    """A usage or its replacement, with the words beside it if it is a mere mark."""
    written = text[span.start : span.end]
    shown = written if replacement is None else replacement
    if any(map(str.isalnum, written)):
        return shown
    opens = written in tuple("“‘\"'") and not text[span.start - 1 : span.start].isalnum()
    if opens and (phrase := re.match(r"[^”’\"']{1,30}[”’\"']", text[span.end : span.end + 32])):
        return shown + phrase[0]
    before = re.search(r"[\w'’-]*\S?$", text[max(span.start - 24, 0) : span.start])
    after = re.match(r"\S?[\w'’-]*", text[span.end : span.end + 24])
    return f"{before[0] if before else ''}{shown}{after[0] if after else ''}"
