"""Walks through the text, its symbols and its environments.

pylatexenc's tree builder is not used, because it recurses and takes prose a character at a time.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...base.document import Document, Span
from ...base.errors import EditorsAssistantError
from ...base.options import MacroRole
from ..builder import BlockBuilder
from ..citations import listed_keys
from ..markup import Collector, inner_part
from . import characters, commands
from .arguments import Arguments
from .macros import DEFINER, Macros
from .maths import Maths
from .scanner import COMMAND, NAME, Scanner

_MARKUP = r"[\\{}$%~&]|``?|''?|---?|\n[ \t]*+\n"
_BODY = re.compile(r"^[^%\n]*?\\begin\s*\{document\}", re.MULTILINE)
_COMMENT = re.compile(r"%+([^\n]*)")
_IN_PREAMBLE = re.compile(r"%|\\(?:[A-Za-z]++|.)")
_READ_IN_PREAMBLE = commands.BIBLIOGRAPHIES | {"title", "subtitle", "abstract", "nocite"}
_ACCENTED = re.compile(r" ?(?:\{(?:\\[ij] ?|[A-Za-z])\}|\\[ij]\b ?|[A-Za-z])")
_CONDITIONAL = re.compile(r"\\(?:fi|else)\b")
_BARE_FILE_NAME = re.compile(r"[ \t]++[\w./-]++")
#: A label with a word in it, unlike "(iii)" or "$\bullet$".
_WORDED_LABEL = re.compile(r"(?<![\\\w(])[^\W\d_]{3,}(?![\w)])")


def read_latex(path: str, text: str, macros: Mapping[str, MacroRole] | None = None) -> Document:
    return _read(path, text, Macros(macros or {}, partial(_read, path)))


def _read(path: str, text: str, macros: Macros) -> Document:
    collector = Collector(path, text)
    _Reader(collector, macros).read()
    typed = not re.search("[“”’–—]", text)
    return collector.document("latex", partial(characters.escape, typed=typed))


class _Reader:
    """Each method that reads something returns where that thing ends."""

    def __init__(self, collector: Collector, macros: Macros) -> None:
        self.collector = collector
        self.macros = macros
        self.scanner = Scanner(collector.source, collector.error)
        self.text = self.scanner.text
        self._arguments = Arguments(collector, self.scanner)
        self._maths = Maths(self.text, macros, lambda name: bool(collector.depth_of(name)))
        self._markup_pattern = re.compile(_MARKUP)
        self._paragraph = 0
        self._included: list[str] = []

    @property
    def builder(self) -> BlockBuilder:
        return self.collector.builder

    def read(self) -> None:
        if body := _BODY.search(self.text):
            self._preamble(body.end())
        self._paragraph = body.end() if body else 0
        self._read(self._paragraph, len(self.text))
        if files := self._included:
            more = f" and {len(files) - 3:,} more" if len(files) > 3 else ""
            self.collector.notices.append(
                f"The files that it brings in ({', '.join(files[:3])}{more}) are checked only if "
                "you name them, or their folder."
            )

    def _preamble(self, stop: int) -> None:
        at = 0
        while found := _IN_PREAMBLE.search(self.text, at, stop):
            at = found.end()
            # A preamble may change what a brace or a per cent sign means, and hides no prose.
            with suppress(EditorsAssistantError):
                if found[0] == "%" or DEFINER.match(self.text, found.start()):
                    at = self._markup(found[0][0], found.start(), found.start() + 1)
                elif found[0][1:] in _READ_IN_PREAMBLE:
                    at = self._read(found.start(), self.scanner.arguments(at, 1)[1])
        self._arguments.close(1, stop)
        self.collector.builder = BlockBuilder(self.collector.source)

    def _read(self, at: int, stop: int) -> int:
        depth = len(self.collector.open)
        while markup := self._markup_pattern.search(self.text, at, stop):
            self.builder.flowed(at, markup.start())
            at = self._markup(markup[0], *markup.span())
        if at < stop:
            self.builder.flowed(at, stop)
        self._arguments.close(depth, stop)
        return max(at, stop)

    def _markup(self, mark: str, start: int, end: int) -> int:
        collector = self.collector
        if mark in self.macros.short_verbs:
            return self._opaque(start, max(self.scanner.verbatim(start), end))
        if mark in characters.LIGATURES:
            self.builder.replace(start, end, characters.LIGATURES[mark])
        elif mark == "~":
            self.builder.space(start, end)
        elif mark[0] in "\n&":
            self._paragraph = end
            collector.divide()
        elif mark == "{":
            collector.enter("{", start)
        elif mark == "}" and collector.top.name.startswith("{"):
            return self._arguments.after_brace(end)
        elif mark == "$":
            opening = "$$" if self.text.startswith("$$", start) else "$"
            end = start + len(opening)
            return self._formula(start, end, self._maths.inline_end(end, opening))
        elif comment := _COMMENT.match(self.text, start):
            collector.directives.comment(start, comment.end(), comment[1])
            return self.scanner.blank(comment.end())
        elif command := COMMAND.match(self.text, start):
            return self._command(command[1], start, command.end())
        return end

    def _formula(self, start: int, opened: int, end: int | None) -> int:
        """Maths that is never closed costs its paragraph, where prose cannot be told from it."""
        collector, opening = self.collector, self.text[start:opened]
        if end is not None:
            collector.formula(start, end)
            return end
        end, braces = self._maths.rest_of_paragraph(opened)
        at = self._maths.stray_dollar(self._paragraph, start, end) if opening == "$" else start
        reason = f"the maths that a “{opening}” starts in this paragraph is never closed"
        collector.lose(Span(start, end), at, reason)
        self._opaque(start, opened)
        depth = len(collector.open)
        while braces and collector.open[depth - 1].name.startswith("{"):
            depth, braces = depth - 1, braces - 1
        self._arguments.close(depth, opened)
        return end

    def _command(self, name: str, start: int, end: int) -> int:
        if not self.macros.is_own(name):
            read = self._character(name, start, end) or self._layout(name, start, end)
            if read := read or self._special(name, start, end):
                return read
        command = self.macros.command(name)
        if command is None:
            return self._arguments.guess(name, start, end)
        if command.role == "maths-start":
            closed = self._maths.display_end(end, guessing=command.guessed)
            if closed is None and command.guessed:
                return self._opaque(start, end)
            return self._formula(start, end, closed)
        if command.role == "begin":
            return self._begin(command.environment, start, end, own=True)
        if command.role == "end":
            return self._end(command.environment, start, end)
        return self._arguments.read(name, command, start, end)

    def _character(self, name: str, start: int, end: int) -> int | None:
        if name in characters.SYMBOLS:
            end += 2 * self.text.startswith("{}", end)
            self.builder.replace(start, end, characters.SYMBOLS[name])
        elif name in characters.ACCENTS and (letter := _ACCENTED.match(self.text, end)):
            end = letter.end()
            self.builder.replace(start, end, characters.letter(self.text[start:end]))
        elif name in characters.LETTERS:
            end = end + 2 if self.text.startswith("{}", end) else self.scanner.blank(end)
            self.builder.replace(start, end, characters.letter(f"\\{name}"))
        else:
            return None
        return end

    def _layout(self, name: str, start: int, end: int) -> int | None:
        collector, scanner = self.collector, self.scanner
        if name in commands.SHAPES:
            collector.amend(replace(collector.top, italic=commands.SHAPES[name]))
        if name in commands.SHAPES or name in commands.SWITCHES:
            return scanner.blank(end) if name.isalpha() else end
        if name in commands.TYPEWRITER:
            return self._opaque(start, scanner.rest_of_group(end))
        if name in ("item", "par", "bibitem"):
            self._paragraph = end
            collector.divide()
            return end if name == "par" else self._label(name, scanner.blank(end))
        if name in commands.LINE_BREAKS:
            if collector.top.kind == "cell":
                collector.divide()
            self.builder.line_break(start)
            return scanner.options(end + self.text.startswith("!", end))
        if name in commands.SPACES:
            self.builder.gap(start)
            return scanner.arguments(end, 1)[1] if name == "hspace" else end
        return None

    def _label(self, name: str, start: int) -> int:
        if name == "bibitem":
            keys, end = self.scanner.arguments(start, 1)
            self.collector.entries += (key for at in keys for key in listed_keys(self.text, *at))
            return end
        end = self.scanner.group(start) if self.text.startswith("[", start) else start
        if _WORDED_LABEL.search(self.text, start, end):
            # Like a cell, a label is seldom a sentence, and is no parallel to the items.
            self.collector.enter("label", start, kind="cell")
            depth = len(self.collector.open) - 1
            end = max(self._read(start + 1, end - 1), end)
            self._arguments.close(depth, end)
        return end

    def _special(self, name: str, start: int, end: int) -> int | None:
        collector, scanner = self.collector, self.scanner
        if name in ("begin", "end") and (environment := NAME.match(self.text, end)):
            read = self._begin if name == "begin" else self._end
            return read(environment[1], start, environment.end())
        if name == "(":
            return self._formula(start, end, self._maths.inline_end(end, "\\)"))
        if name == "[":
            return self._formula(start, end, self._maths.display_end(end))
        if name in self.macros.verbatim:
            at = scanner.arguments(scanner.options(end), self.macros.verbatim[name])[1]
            return self._opaque(start, scanner.verbatim(scanner.blank(at)))
        if definer := DEFINER.match(self.text, start):
            end = self.macros.define(scanner, definer)
            shorts = "".join(f"|{re.escape(mark)}" for mark in self.macros.short_verbs)
            self._markup_pattern = re.compile(_MARKUP + shorts)
            return end
        if name == "iffalse":
            if ending := _CONDITIONAL.search(self.text, end):
                return ending.end()
            raise collector.error(start, "\\iffalse has no \\fi.")
        if name == "selectlanguage" and (language := NAME.match(self.text, end)):
            self._set_language(language[1])
            return language.end()
        if name in commands.INCLUDES:
            return self._include(name, start, end)
        if name in commands.BIBLIOGRAPHIES or name == "nocite":
            return self._arguments.sources(name, end)
        return None

    def _set_language(self, language: str) -> None:
        """Switch language until the innermost element closes."""
        collector, part = self.collector, commands.part_in(language)
        if self.builder.last and not collector.top.divides and len(collector.open) > 1:
            collector.amend(replace(collector.top, stretch=part if part == "foreign" else None))
        elif (part := inner_part(collector.top.part, part)) != collector.top.part:
            collector.divide()
            collector.amend(replace(collector.top, part=part, divides=True))

    def _include(self, name: str, start: int, end: int) -> int:
        bare = _BARE_FILE_NAME.match(self.text, end)
        stop = bare.end() if bare else self.scanner.arguments(end, 1 + ("import" in name))[1]
        self._included.append(re.sub(r"[{}\s]", "", self.text[end:stop])[:60])
        # What \input brings in may be a few words of this sentence.
        return self._opaque(start, stop) if name == "input" else stop

    def _begin(self, name: str, start: int, end: int, *, own: bool = False) -> int:
        """With `own`, a macro stands for the command and its arguments."""
        collector, environment = self.collector, self.macros.environment(name)
        if environment.role == "maths":
            return self._formula(start, end, self._maths.display_end(end))
        if environment.role == "skip":
            return self._skip(name, start, end)
        collector.enter(
            name, start, divides=True, kind=environment.kind, part=environment.part, styles=[name]
        )
        if environment.kind == "item":
            collector.amend(replace(collector.top, numbered=environment.numbered))
        count = 0 if own and environment.kind != "cell" else environment.arguments
        arguments, end = self.scanner.arguments(self.scanner.options(end), count)
        for argument in arguments:
            collector.pass_over(*argument, "it is the argument of an environment")
        if arguments and name.startswith(("otherlanguage", "foreign")):
            self._set_language(self.text[slice(*arguments[0])])
        elif arguments and name == "displaycquote":
            collector.citations += listed_keys(self.text, *arguments[0])
        self._paragraph = end
        return end

    def _skip(self, name: str, start: int, end: int) -> int:
        endings = (rf"\\end\s*\{{{re.escape(name)}\}}", *self.macros.endings(name))
        ending = re.compile("|".join(endings)).search(self.text, end)
        if ending is None:
            raise self.collector.error(start, f"\\begin{{{name}}} has no \\end{{{name}}}.")
        self.collector.divide()
        return ending.end()

    def _end(self, name: str, start: int, end: int) -> int:
        if name == "document":
            return len(self.text)
        self._arguments.close(self.collector.depth_of(name) or len(self.collector.open), start)
        return end

    def _opaque(self, start: int, end: int) -> int:
        self.builder.opaque(start, end)
        return end
