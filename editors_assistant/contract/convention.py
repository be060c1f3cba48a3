"""What a convention is: a recogniser of one thing in all its forms, and the house's choices."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields, is_dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, get_args, get_type_hints

from ..analysis.manuscript import Survey
from ..analysis.passage import Need
from ..analysis.prose import DISPLAY_PARTS, NOT_PROSE, is_off_the_line, lies_in
from ..base.document import Span
from ..base.finding import Finding
from .rules import Example, Rule

if TYPE_CHECKING:
    from ..analysis.concordance import Concordance, WordForm
    from ..analysis.passage import Passage

Style = TypeVar("Style")
Option = str | int

#: The value of a setting on which the house has no view.
ANY = "any"


class Setting(NamedTuple):
    """One of a convention's choices, as `setting` declared it."""

    usual: tuple[int, ...]
    decisions: Mapping[str, str] | str
    may_vary: bool


def setting(
    help: str,
    default: str | None = ANY,
    *,
    usual: tuple[int, ...] = (),
    decisions: Mapping[str, str] | str = "{}",
    may_vary: bool = False,
) -> Any:
    """A field of a style. Its options are those of its Literal type, or the `usual` numbers.

    `decisions` puts each option in an editor's words, or is one wording with {} for the option.
    Good writers change a setting that `may_vary` with the sense, so a mixture is no fault.
    """
    declared = Setting(usual, decisions, may_vary)
    return field(default=default, metadata={"help": help, "setting": declared})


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
    """One use of a convention, such as a date, and a way to write it in any style."""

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


@dataclass(frozen=True, eq=False)
class Convention(Generic[Style]):
    """Something that houses write differently.

    From this come its house rule, its consistency check, its lines in the style sheet, and its
    entry in a rule base that is learnt from books.
    """

    #: The id of its house rule.
    id: str
    #: What an editor calls the things that it finds, such as "sums of money".
    things: str
    #: A frozen dataclass of the house's choices, which is also the settings of its rule.
    style: type[Style]
    find: Callable[[Passage], Iterable[Usage[Style]]]
    _: KW_ONLY
    explanation: str
    examples: Sequence[Example] = ()
    #: Its heading in a style sheet.
    section: str = "Other conventions"
    #: The id of the rule that reports a mixture of forms. Several conventions may share one.
    consistency: str | None = None
    #: A quick test of a block's text, which any that is worth searching passes.
    hint: Callable[[str], object] = bool
    needs: Need = "tokens"
    scope: Mapping[str, bool] = field(default_factory=dict)
    #: The varieties of English that have this convention, if not all do.
    varieties: Sequence[str] = ()
    #: Italics mark a title, whose words are not the house's to change.
    in_italics: bool = False
    #: Whether the convention is about the marks round quoted matter, so that quotations count.
    in_quotations: bool = False

    def __post_init__(self) -> None:
        if not is_dataclass(self.style):
            raise TypeError(f"the style of the convention “{self.id}” must be a dataclass")
        for item in fields(self.style):
            if "setting" not in item.metadata:
                raise TypeError(f"“{item.name}” in the style of “{self.id}” must be a setting()")

    @property
    def name(self) -> str:
        """Its id without the family."""
        return self.id.split(".", 1)[-1]

    @cached_property
    def rule(self) -> Rule:
        """The rule that holds a text to the house's choices."""
        return Rule(
            self.id,
            self._departures,
            explanation=inspect.cleandoc(self.explanation),
            level="block",
            needs=self.needs,
            settings=self.style,
            examples=self.examples,
            scope=self.scope,
        )

    @cached_property
    def survey(self) -> Survey[Vote]:
        return Survey(self.votes, self.needs)

    @cached_property
    def settings(self) -> Mapping[str, Setting]:
        """By the names of the style's fields."""
        style: Any = self.style
        return {item.name: item.metadata["setting"] for item in fields(style)}

    def decision(self, setting: str, option: Option) -> str:
        """A choice in an editor's words."""
        decisions = self.settings[setting].decisions
        if isinstance(decisions, str):
            return decisions.replace("{}", str(option))
        return decisions.get(str(option), str(option))

    def usages(self, passage: Passage) -> Iterator[Usage[Style]]:
        if self.varieties and passage.options.spelling.variety not in self.varieties:
            return
        if self.hint(passage.text):
            for usage in self.find(passage):
                is_title = not self.in_italics and passage.is_italic(usage.span)
                if not (is_title or is_off_the_line(passage.block, usage.span)):
                    yield usage

    def own_usages(self, passage: Passage) -> Iterator[Usage[Style]]:
        """The usages in running prose, which alone say what is usual."""
        block = passage.block
        if block.part not in DISPLAY_PARTS:
            yield from (u for u in self.usages(passage) if not lies_in(block, u.span, NOT_PROSE))

    def votes(self, passage: Passage) -> Iterator[Vote]:
        """The usages that fit some options of a setting and not others."""
        for usage in self.own_usages(passage):
            text = passage.text[usage.span.start : usage.span.end]
            for name, styles in self._trials.items():
                if usage.shows is not None and name not in usage.shows:
                    continue
                forms = {option: usage.write(style).text for option, style in styles.items()}
                if 0 < list(forms.values()).count(text) < len(forms):
                    quoted = not self.in_quotations and passage.is_quoted(usage.span)
                    yield Vote(name, usage.span, text, forms, quoted)

    def _departures(self, passage: Passage, style: Style) -> Iterator[Finding]:
        """Wherever the house would write it otherwise, say so."""
        text = passage.text
        for usage in self.usages(passage):
            span, form = usage.span, usage.write(style)
            if form.text is None:
                yield Finding(span, form.why)
            elif form.text != text[span.start : span.end]:
                new, old = in_context(text, span, form.text), in_context(text, span)
                message = form.why or f"House style for {self.things} is “{new}”, not “{old}”."
                yield Finding(span, message, [form.text], safe=form.safe, partners=form.partners)

    @cached_property
    def _trials(self) -> Mapping[str, Mapping[Option, Style]]:
        """For each option of each setting, the style that makes that choice and no other."""
        types = get_type_hints(self.style)
        return {
            name: {
                option: self.style(**{name: option})
                for option in declared.usual or get_args(types[name])
                if option != ANY
            }
            for name, declared in self.settings.items()
        }


@dataclass(frozen=True, eq=False)
class Comparison:
    """A way in which one word may be written differently, such as with and without a hyphen.

    No setting decides it, since each word is a choice of its own. Its words are in the style sheet.
    """

    #: What an editor calls the things that differ, such as "compounds".
    name: str
    #: Yields the forms of each word that has several, the usual one first.
    find: Callable[[Concordance], Iterable[Sequence[WordForm]]]
    #: What the style sheet calls such a word's entry.
    kind: str
    #: Whether the forms are "italic" and "roman", and not spellings.
    italics: bool = False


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
