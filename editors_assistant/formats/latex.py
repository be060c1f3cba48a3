"""Reads LaTeX.

pylatexenc supplies the tokens and the accents. Its tree builder is not used, because it recurses
and takes prose a character at a time; here it is asked only where there is markup.
"""

from __future__ import annotations

import re
from functools import cache, partial

from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream

from ..document import Document
from . import latex_commands as commands
from .builder import BlockBuilder
from .markup import Collector

_MARKUP = re.compile(r"[\\{}$%~&]|``?|''?|---?|\n[ \t]*+\n")
_LIGATURES = {"``": "“", "''": "”", "`": "‘", "'": "’", "--": "–", "---": "—"}
_BODY = re.compile(r"^[^%\n]*?\\begin\{document\}", re.MULTILINE)
_NAME = re.compile(r"\s*\{([^{}\n]{1,80})\}")
_BLANK = re.compile(r"[ \t]*+(?:\n[ \t]*+(?!\n))?")
_BLANK_LINE = re.compile(r"\n[ \t]*+\n")
_ACCENTED = re.compile(r" ?(?:\{(?:\\[ij] ?|[A-Za-z])\}|\\[ij]\b ?|[A-Za-z])")
_BRACKETS = re.compile(r"\\.|%[^\n]*|[{}\[\]]", re.DOTALL)
_DEFINED = re.compile(r"\*?\s*(?:\\[A-Za-z@]+|\\.)?(?:#\d)*(?:=?\\[A-Za-z@]+)?")
_MATHS_END = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}
_IN_MATHS = re.compile(r"\\.|%[^\n]*|\$\$?|[{}]", re.DOTALL)
_CONDITIONAL = re.compile(r"\\(?:fi|else)\b")
_BARE_FILE_NAME = re.compile(r"[ \t]++[\w./-]++")
_INPUTENC = re.compile(rb"\\usepackage\[(\w+)\]\{inputenc\}")
_ENCODINGS = {b"latin1": "cp1252", b"ansinew": "cp1252", b"applemac": "mac-roman"}
_ESCAPES = {
    **{mark: f"\\{mark}" for mark in "&%$#_{}"},
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "\\": r"\textbackslash{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\xa0": "~",
}
_TYPED = {**_ESCAPES, **{mark: typed for typed, mark in _LIGATURES.items()}, "…": r"\ldots{}"}


def read_latex(path: str, text: str) -> Document:
    collector = Collector(path, text)
    _Reader(collector).read()
    return collector.document("latex", partial(escape, typed=not re.search("[“”’–—]", text)))


def declared_encoding(data: bytes) -> str | None:
    declared = _INPUTENC.search(data[:8192])
    return _ENCODINGS.get(declared[1], declared[1].decode()) if declared else None


def escape(prose: str, *, typed: bool = True) -> str:
    """Spell prose for LaTeX, with quotation marks and dashes `typed` in ASCII or not."""
    escapes = _TYPED if typed else _ESCAPES
    return "".join(escapes.get(character, character) for character in prose)


@cache
def _letter(spelling: str) -> str:
    from pylatexenc.latex2text import LatexNodes2Text

    return str(LatexNodes2Text().latex_to_text(spelling)).strip()


class _Reader:
    """Each method that reads something returns where that thing ends."""

    def __init__(self, collector: Collector) -> None:
        self.collector = collector
        #: The source with one kind of line end, and every offset the same.
        self.text = collector.source.replace("\r\n", " \n").replace("\r", "\n")
        self._walker = LatexWalker(self.text)
        self._state = self._walker.make_parsing_state()
        #: The blocks that notes have interrupted.
        self._interrupted: list[BlockBuilder] = []
        self._included: list[str] = []

    @property
    def builder(self) -> BlockBuilder:
        return self.collector.builder

    def read(self) -> None:
        body = _BODY.search(self.text)
        at = body.end() if body else 0
        for comment in re.finditer(r"(?<!\\)%+(.*)", self.text[:at]):
            self.collector.directives.comment(*comment.span(), comment[1])
        while markup := _MARKUP.search(self.text, at):
            self.builder.flowed(at, markup.start())
            at = self._markup(markup[0], *markup.span())
        self.builder.flowed(at, len(self.text))
        self._close(1, len(self.text))
        if files := self._included:
            more = f" and {len(files) - 3:,} more" if len(files) > 3 else ""
            self.collector.notices.append(
                f"The files that it brings in ({', '.join(files[:3])}{more}) are checked only if "
                "you name them, or their folder."
            )

    def _markup(self, mark: str, start: int, end: int) -> int:
        if mark in _LIGATURES:
            self.builder.replace(start, end, _LIGATURES[mark])
        elif mark == "~":
            self.builder.space(start, end)
        elif mark[0] in "\n&":
            self.collector.divide()
        elif mark == "{":
            self.collector.enter("{", start)
        elif mark == "}":
            if self.collector.top.name.startswith("{"):
                self._close(len(self.collector.open) - 1, end)
        else:
            return self._token(start)
        return end

    def _token(self, start: int) -> int:
        try:
            token = self._walker.get_token(start, environments=False, parsing_state=self._state)
        except LatexWalkerEndOfStream:
            return len(self.text)
        end: int = start + len(token.arg) + (token.tok in ("macro", "comment"))
        if token.tok == "macro":
            return self._command(token.arg, start, end)
        if token.tok == "comment":
            self.collector.directives.comment(start, end, token.arg.lstrip("%"))
            return self._blank(end)
        return self._maths(token.arg, start, end) if token.arg in _MATHS_END else end

    def _maths(self, opening: str, start: int, end: int) -> int:
        depth, closing = 0, _MATHS_END[opening]
        for mark in _IN_MATHS.finditer(self.text, end):
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
            if depth <= 0 and mark[0].startswith(closing):
                if _BLANK_LINE.search(self.text, start, mark.start()):
                    self.collector.pass_over(start, mark.start(), "maths runs past its paragraph")
                return self._opaque(start, mark.start() + len(closing))
        raise self.collector.error(start, f"the maths that “{opening}” starts is never closed.")

    def _command(self, name: str, start: int, end: int) -> int:
        if name in ("begin", "end") and (environment := _NAME.match(self.text, end)):
            read = self._begin if name == "begin" else self._end
            return read(environment[1], start, environment.end())
        if name in commands.SYMBOLS:
            end += 2 * self.text.startswith("{}", end)
            self.builder.replace(start, end, commands.SYMBOLS[name])
            return end
        if name in commands.ACCENTS and (letter := _ACCENTED.match(self.text, end)):
            self.builder.replace(start, letter.end(), _letter(self.text[start : letter.end()]))
            return letter.end()
        if name in commands.LETTERS:
            end = end + 2 if self.text.startswith("{}", end) else self._blank(end)
            self.builder.replace(start, end, _letter(f"\\{name}"))
            return end
        return self._with_prose(name, start, end) or self._without_prose(name, start, end)

    def _with_prose(self, name: str, start: int, end: int) -> int | None:
        """Open the argument of a command that holds prose."""
        tables = (commands.HEADINGS, commands.NOTES, commands.ITALIC, commands.QUOTING)
        if name not in commands.WRAPPERS and not any(name in table for table in tables):
            return None
        at = self._options(end)
        for _ in range(commands.WRAPPERS.get(name, 0)):
            at = self._options(self._group(self._blank(at), raw=name in commands.ADDRESSES))
        at = self._blank(at)
        if not self.text.startswith("{", at):
            return None
        collector = self.collector
        if name in commands.HEADINGS:
            collector.enter("{", start, kind="heading", level=commands.HEADINGS[name])
        elif name in commands.NOTES:
            self._interrupted.append(self.builder)
            collector.builder = BlockBuilder(collector.source)
            collector.enter("{note", start, kind="note", italic=False)
        elif name in commands.QUOTING:
            self.builder.replace(start, start, "“")
            collector.enter("{quote", start)
        elif name in commands.ITALIC:
            collector.enter("{", start, italic=name != "emph" or not collector.top.italic)
        else:
            collector.enter("{", start)
        return at + 1

    def _without_prose(self, name: str, start: int, end: int) -> int:
        if name in commands.SHAPES:
            self.collector.set_italic(commands.SHAPES[name])
        if name in commands.SHAPES or name in commands.SWITCHES:
            return self._blank(end) if name.isalpha() else end
        if name in ("item", "par") or (name == "\\" and self.collector.top.kind == "cell"):
            self.collector.divide()
            return self._options(end if name != "item" else self._blank(end))
        if name == "\\" or name in commands.SPACES:
            self.builder.gap(start)
            return self._arguments(end) if name == "hspace" else self._options(end)
        if name in commands.SILENT:
            return self._arguments(end)
        if name in commands.DEFINITIONS and (defined := _DEFINED.match(self.text, end)):
            return self._arguments(defined.end(), spaced=True)
        if name == "iffalse":
            if ending := _CONDITIONAL.search(self.text, end):
                return ending.end()
            raise self.collector.error(start, "\\iffalse has no \\fi.")
        if name in commands.INCLUDES:
            return self._include(name, start, end)
        if name in commands.VERBATIM:
            at = self._options(end)
            delimiter = self.text[at : at + 1].replace("{", "}")
            return self._opaque(start, self.text.find(delimiter, at + 1, at + 1000) + 1 or at)
        if name in commands.ADDRESSES:
            return self._opaque(start, self._group(end, raw=True))
        stop = self._arguments(end)
        self.collector.pass_over(start, stop, "it is the argument of an unknown command")
        return self._opaque(start, stop)

    def _include(self, name: str, start: int, end: int) -> int:
        bare = _BARE_FILE_NAME.match(self.text, end)
        stop = bare.end() if bare else self._arguments(self._blank(end))
        self._included.append(re.sub(r"[{}\s]", "", self.text[end:stop])[:60])
        # What \input brings in may be a few words of this sentence.
        return self._opaque(start, stop) if name == "input" else stop

    def _begin(self, name: str, start: int, end: int) -> int:
        base = name.rstrip("*")
        if base not in commands.MATHS and base not in commands.SKIPPED:
            self.collector.enter(name, start, divides=True, kind=commands.ENVIRONMENTS.get(base))
            return self._arguments(end)
        ending = re.compile(rf"\\end\s*\{{{re.escape(name)}\}}").search(self.text, end)
        if ending is None:
            raise self.collector.error(start, f"\\begin{{{name}}} has no \\end{{{name}}}.")
        if base in commands.MATHS:
            return self._opaque(start, ending.end())
        self.collector.divide()
        return ending.end()

    def _end(self, name: str, start: int, end: int) -> int:
        if name == "document":
            return len(self.text)
        self._close(self.collector.depth_of(name) or len(self.collector.open), start)
        return end

    def _close(self, depth: int, end: int) -> None:
        while len(self.collector.open) > depth:
            element = self.collector.leave()
            if element.name == "{note":
                self.collector.builder = self._interrupted.pop()
                if self.builder.last:
                    self.builder.note_mark(element.start, end)
            elif element.name == "{quote":
                self.builder.replace(end, end, "”")

    def _opaque(self, start: int, end: int) -> int:
        self.builder.opaque(start, end)
        return end

    def _blank(self, at: int) -> int:
        """Pass the white space that TeX drops after a command or comment."""
        blank = _BLANK.match(self.text, at)
        return blank.end() if blank else at

    def _options(self, at: int) -> int:
        at += self.text.startswith("*", at)
        while self.text.startswith("[", at) and (end := self._group(at)) > at:
            at = end
        return at

    def _arguments(self, at: int, *, spaced: bool = False) -> int:
        while True:
            at = self._options(at)
            start = self._blank(at) if spaced else at
            if not self.text.startswith("{", start):
                return at
            at = self._group(start)

    def _group(self, start: int, *, raw: bool = False) -> int:
        """Pass an argument in braces or brackets. A bracket that is not soon closed is prose."""
        opening = self.text[start : start + 1]
        if opening not in ("{", "["):
            return start
        if raw:
            return self.text.find("}", start, start + 4000) + 1 or start
        depth, limit = 0, start + 1000 if opening == "[" else len(self.text)
        if opening == "[" and self.text.find("]", start, limit) < 0:
            return start
        for mark in _BRACKETS.finditer(self.text, start, limit):
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
            if depth == 0 and mark[0] == ("}" if opening == "{" else "]"):
                return mark.end()
        if opening == "{":
            raise self.collector.error(start, "a brace is never closed.")
        return start
