"""What an author's own commands mean: by the rule base, by their definitions, or by a guess."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...base.document import Block, Document
from ...base.errors import EditorsAssistantError
from ...base.options import MacroRole
from .commands import (
    COMMANDS,
    MATHS,
    SKIPPED,
    STANDARD,
    UNKNOWN,
    VERBATIM,
    Command,
    Environment,
    environment_named,
)
from .scanner import Scanner

_ROLES: dict[MacroRole, Command] = {
    "prose": Command("prose"),
    "note": Command("prose", kind="note"),
    "quotation": Command("prose", part="quotation"),
    "foreign": Command("prose", part="foreign"),
    "cite": Command("cite"),
    "code": Command("opaque"),
    "skip": Command("skip"),
    "maths-start": Command("maths-start"),
    "maths-end": Command("maths-end"),
}
DEFINER = re.compile(
    r"""
    \\(?: (?P<command> (?:new|renew|provide)(?:robustcmd|command) | DeclareRobustCommand
                     | (?:New|Renew|Provide|Declare)DocumentCommand | DeclareMathOperator )
        | (?P<primitive> [gex]?def | let )
        | (?P<environment> (?:re)?newenvironment | (?:New|Renew)DocumentEnvironment )
        | (?P<listing> lstnewenvironment | DefineVerbatimEnvironment | newtcblisting )
        | (?P<inline> newmintinline )
        | (?P<short> (?:Make|Define)ShortVerb | lstMakeShortInline ) ) (?![A-Za-z])
    """,
    re.VERBOSE,
)
_DEFINED = re.compile(r"\*?\s*(?:\{\s*\\([A-Za-z@]+|.)\s*\}|\\([A-Za-z@]+|.))")
_PARAMETERS = re.compile(r"[^{}\n]{0,80}(?=\{)")
_ALIASED = re.compile(r"\s*=?\s*(\\[A-Za-z@]+|\\?.)")
_COUNT = re.compile(r"\s*\[(\d)\](\s*\[)?")
_SHORT = re.compile(r"\*?(?:\[[^\]]*\])?\{?\\?([^\w\s{}])\}?")
_EDGE = re.compile(r"\\(begin|end)\s*\{([^{}]+)\}|(?<!\\)\\[\[\]]|\$\$")
_ALIAS = re.compile(r"\s*\\([A-Za-z]+)\s*")
_INDEX_ENTRY = re.compile(r"\\index\s*\{[^{}]*\}")
_PARAMETER = re.compile(r"#(\d)")
#: Words that stand for the arguments, and for the sentence round them, when a body is tried out.
_ARGUMENT, _BEFORE, _AFTER = "Xargument", "Xbefore", "Xafter"
#: Definitions that lean on more than this many others are not followed.
_DEEPEST = 8
#: The names of commands whose arguments are not for the reader, however like prose they look.
_NOT_FOR_READERS = re.compile(r"todo|fixme|comment|^fx|index|label|ignore|hide", re.IGNORECASE)
_CODE = re.compile(r"code|verb|tt$|url|path|file|cmd|command|shell|ref$|cite", re.IGNORECASE)
_MARKUP_IN_PROSE = re.compile(r"\$[^$]*\$|\\[A-Za-z]+(?:\{[^{}\s]*\})?|\\.|%.*")
_WORD = re.compile(r"[(`\"“‘{]*[^\W\d_]+(?:[-'’]+[^\W\d_]+)*[)}'\"”’.,;:!?]*")


class _Definition(NamedTuple):
    #: Its arguments in braces, and whether one in brackets comes before them.
    arity: int
    has_option: bool
    body: str


def looks_like_prose(name: str, argument: str) -> bool:
    """Whether an unknown command's argument is three words or more, and little else."""
    if _NOT_FOR_READERS.search(name) or _CODE.search(name):
        return False
    text = _MARKUP_IN_PROSE.sub(" ", argument[:2000])
    pieces = text.replace("~", " ").split()
    words = sum(bool(_WORD.fullmatch(piece)) for piece in pieces)
    is_list = text.count(",") >= len(pieces) - 1
    return words >= max(3, 0.7 * len(pieces)) and not is_list and not re.search(r"[=_|]", text)


class Macros:
    """`read` is given a definition's body to read, so that its effect can be seen."""

    def __init__(
        self, roles: Mapping[str, MacroRole], read: Callable[[str, Macros], Document]
    ) -> None:
        self.verbatim = dict(VERBATIM)
        #: Characters that stand on both sides of code, as after \MakeShortVerb.
        self.short_verbs = ""
        #: How often a command has been asked for that is not known.
        self.unknown = 0
        self._read = read
        self._given = {name: _ROLES[role] for name, role in roles.items()}
        self._defined: dict[str, Command | None] = {}
        #: Most are used only in maths, so they are worked out when prose first uses them.
        self._waiting: dict[str, _Definition] = {}
        self._environments: dict[str, Environment] = {}
        self._depth = 0

    def is_own(self, name: str) -> bool:
        return name in self._given or name in self._defined or name in self._waiting

    def command(self, name: str) -> Command | None:
        if name in self._waiting and self._depth < _DEEPEST:
            definition = self._waiting.pop(name)
            self._depth += 1
            self._defined[name] = self._meaning(definition)
            self._depth -= 1
        known = self._defined if name in self._defined else COMMANDS
        command = self._given.get(name) or known.get(name)
        self.unknown += command is None
        return command

    def environment(self, name: str) -> Environment:
        return self._environments.get(name) or environment_named(name)

    def endings(self, environment: str) -> list[str]:
        """Patterns for the commands that stand for the end of an environment."""
        ending = Command("end", environment=environment)
        names = (name for name, command in self._defined.items() if command == ending)
        return [rf"\\{re.escape(name)}(?![A-Za-z])" for name in names]

    def maths_depth(self, name: str, *, guessing: bool) -> int:
        """1 for a command that starts displayed maths, -1 for one that ends it, and else 0."""
        command = None if name in self._waiting else self._defined.get(name, COMMANDS.get(name))
        command = self._given.get(name) or command
        if command is None or (command.guessed and not guessing):
            return 0
        return {"maths-start": 1, "maths-end": -1}.get(command.role, 0)

    def define(self, scanner: Scanner, definer: re.Match[str]) -> int:
        """Take note of a definition, and give its end."""
        text, at = scanner.text, definer.end()
        if definer["short"] and (short := _SHORT.match(text, at)):
            self.short_verbs += short[1]
            return short.end()
        if not definer["command"] and not definer["primitive"]:
            return self._define_environment(scanner, definer)
        if not (defined := _DEFINED.match(text, at)):
            return at
        name, at = defined[1] or defined[2], defined.end()
        if definer["primitive"] == "let" and (aliased := _ALIASED.match(text, at)):
            definition, at = _Definition(0, False, aliased[1]), aliased.end()
        else:
            definition, at = _definition(scanner, at, definer[0])
        # A standard command that is redefined is still used as it was.
        if definer[0].lower().startswith("\\new") or (name.isalpha() and name not in STANDARD):
            self._add(name, definition)
        return at

    def _add(self, name: str, definition: _Definition) -> None:
        self._waiting.pop(name, None)
        edges = list(_EDGE.finditer(definition.body))
        if len(edges) == 1 and not definition.arity:
            (edge,) = edges
            opens = edge[1] == "begin" or edge[0] == "\\[" or (edge[0] == "$$" and name[0] != "e")
            if not edge[2] or self.environment(edge[2]).role == "maths":
                self._defined[name] = Command("maths-start" if opens else "maths-end")
            else:
                self._defined[name] = Command("begin" if opens else "end", environment=edge[2])
        elif _NOT_FOR_READERS.search(name) and definition.arity:
            self._defined[name] = Command("skip", "x" * definition.arity)
        elif (alias := _ALIAS.fullmatch(definition.body)) and alias[1] in self.verbatim:
            self.verbatim[name] = self.verbatim[alias[1]]
        elif definition.arity == 0 and re.match(r"\\(?:lst|mint)inline\b", definition.body):
            self.verbatim[name] = 0
        else:
            self._waiting[name] = definition

    def _define_environment(self, scanner: Scanner, definer: re.Match[str]) -> int:
        text = scanner.text
        names, at = scanner.arguments(definer.end(), 1)
        name = text[names[0].start : names[0].end].strip() if names else ""
        if definer["inline"]:
            chosen = re.match(r"\[(\w+)\]", text[definer.end() : at])
            self.verbatim[chosen[1] if chosen else f"{name}inline"] = 0
            return scanner.arguments(at, 1)[1]
        definition, at = _definition(scanner, at, definer[0])
        environment = SKIPPED if definer["listing"] else UNKNOWN
        for edge in _EDGE.finditer(definition.body):
            if environment is UNKNOWN and edge[1] != "end":
                environment = self.environment(edge[2]) if edge[2] else MATHS
        if re.search(r"\\(?:[Vv]erbatim|comment\b)", definition.body):
            environment = SKIPPED
        if environment_named(name).arguments is None or definer[0].startswith("\\new"):
            self._environments[name] = replace(environment, arguments=definition.arity)
        return scanner.arguments(at, 1)[1] if "tcb" not in definer[0] else at

    def _meaning(self, definition: _Definition) -> Command | None:
        """None if the body hands its arguments to a command that is not known."""
        count, has_option, body = definition
        if not count and (alias := _ALIAS.fullmatch(body)) and (same := self.command(alias[1])):
            return same
        unknown = self.unknown
        try:
            tried = _PARAMETER.sub(rf"{_ARGUMENT}\1", body)
            document = self._read(f"{_BEFORE} {{{tried}\n}} {_AFTER}", self)
        except EditorsAssistantError:
            return None
        words = [f"{_ARGUMENT}{n + 1 + has_option}" for n in range(count)]
        if cited := {key.name for key in document.citations} & set(words):
            return Command("cite", "".join("c" if word in cited else "x" for word in words))
        printed = " ".join(block.text for block in document.blocks)
        # An argument that also makes a label or a link must stay as it is.
        typed = _INDEX_ENTRY.sub("", tried)
        prose = [word for word in words if 0 < printed.count(word) >= typed.count(word)]
        if not prose:
            is_silent = printed.split() == [_BEFORE, _AFTER]
            plain = Command("skip" if is_silent else "opaque", "x" * count)
            return None if count and self.unknown > unknown and _ARGUMENT not in printed else plain
        block = next(block for block in document.blocks if prose[0] in block.text)
        arguments = "".join("p" if word in prose else "x" for word in words)
        return _like(block, prose[0], arguments)


def _like(block: Block, word: str, arguments: str) -> Command | None:
    """A command that does to its prose what was done to a word of this block."""
    at = block.text.index(word)
    part = next((part for span, part in block.stretches if span.start <= at < span.end), None)
    inner = block.text.removeprefix(_BEFORE).removesuffix(_AFTER).strip()
    command = Command("prose", arguments, part=part, italic=bool(block.italics))
    if _BEFORE not in block.text and _AFTER not in block.text:
        return replace(command, kind=block.kind, level=block.level, part=part or block.part)
    if inner.strip("“”") != word:
        return None
    look = block.look
    return replace(
        command,
        quoted=inner != word,
        script="raised" if look.raised else "lowered" if look.lowered else None,
    )


def _definition(scanner: Scanner, at: int, definer: str) -> tuple[_Definition, int]:
    text, count, has_option = scanner.text, 0, False
    if "Document" in definer:
        specified, at = scanner.arguments(at, 1)
        letters = "".join(re.sub(r"\{.*?\}|[^A-Za-z]", "", text[a:b]) for a, b in specified)
        count, has_option = letters.count("m"), letters[:1] in ("o", "O", "s")
    elif definer.endswith("def") and (parameters := _PARAMETERS.match(text, at)):
        count, at = parameters[0].count("#"), parameters.end()
    elif counted := _COUNT.match(text, at):
        has_option = bool(counted[2])
        count = max(int(counted[1]) - has_option, 0)
    bodies, at = scanner.arguments(at, 1)
    return _Definition(count, has_option, "".join(text[start:end] for start, end in bodies)), at
