"""Reads a command's arguments. Those that hold prose are opened for the reader to walk through."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePosixPath
from typing import NamedTuple

from ...base.document import Span
from ..citations import listed_keys
from ..markup import Collector
from .commands import Command, part_in
from .macros import looks_like_prose
from .scanner import BLANK_LINE, Scanner

#: csquotes displays a quotation of over three lines, which is about this many characters.
_LONGEST_IN_SENTENCE = 250
_UNKNOWN = "it is the argument of an unknown command"


class _Call(NamedTuple):
    """A command that is being read, and the letters of the arguments that are still to come."""

    name: str
    command: Command
    start: int
    rest: str


class Arguments:
    def __init__(self, collector: Collector, scanner: Scanner) -> None:
        self.collector = collector
        self.scanner = scanner
        #: By the depth of the argument that is open.
        self._calls: dict[int, _Call] = {}

    def read(self, name: str, command: Command, start: int, end: int) -> int:
        collector, letters = self.collector, command.arguments
        if command.role == "prose":
            if letters is None:
                letters = "p".rjust(len(self.scanner.arguments(end)[0]), "x")
            if self.scanner.brace(end) is not None:
                return self._go_on(_Call(name, command, start, letters), end)
            collector.builder.opaque(start, end)
            return end
        count = 0 if command.role == "maths-end" else None if letters is None else len(letters)
        found, stop = self.scanner.arguments(end, count)
        if command.role == "cite":
            for span, letter in zip(found, letters or "c" * len(found), strict=False):
                if letter == "c":
                    collector.citations += listed_keys(self.scanner.text, *span)
            collector.cite(start, stop, may_be_aside=not command.is_noun)
        elif command.role != "skip":
            collector.builder.opaque(start, stop)
        return stop

    def guess(self, name: str, start: int, end: int) -> int:
        """An unknown command is opaque. Any prose in its arguments is read apart, as a note is."""
        found, stop = self.scanner.arguments(end)
        texts = [self.scanner.text[slice(*span)].strip() for span in found]
        letters = "".join("p" if looks_like_prose(name, text) else "x" for text in texts)
        for span, letter in zip(found, letters, strict=True):
            if letter == "x":
                self.collector.pass_over(*span, _UNKNOWN)
        if "p" not in letters:
            self.collector.builder.opaque(start, stop)
            return stop
        # Like a cell, part of a sentence is not expected to stand alone.
        is_sentence = texts[letters.rindex("p")].rstrip("}')”’").endswith((".", "?", "!"))
        command = Command("prose", kind="note" if is_sentence else "cell", guessed=True)
        return self._go_on(_Call(name, command, start, letters), end)

    def sources(self, name: str, at: int) -> int:
        """Read \\nocite, or a command that names bibliography files."""
        found, end = self.scanner.arguments(at, 1)
        for span in found:
            if name == "nocite":
                self.collector.citations += listed_keys(self.scanner.text, *span)
                continue
            files = (file.strip() for file in self.scanner.text[slice(*span)].split(","))
            is_bibtex = name.endswith("bibliography")
            self.collector.bibliographies += (
                f"{file}.bib" if is_bibtex and PurePosixPath(file).suffix != ".bib" else file
                for file in files
                if file
            )
        return end

    def after_brace(self, end: int) -> int:
        """Close the innermost group, and go on to its command's next argument if it has one."""
        depth = len(self.collector.open) - 1
        call = self._calls.get(depth)
        self.close(depth, end)
        return self._go_on(call, end) if call else end

    def close(self, depth: int, end: int) -> None:
        collector = self.collector
        while len(collector.open) > depth:
            call = self._calls.pop(len(collector.open) - 1, None)
            element = collector.leave()
            builder = collector.builder
            if call is None or not builder.last:
                continue
            if element.interrupts and "p" not in call.rest:
                add = builder.opaque if call.command.kind == "cell" else builder.note_mark
                add(call.start, end)
            elif call.command.quoted and not element.divides:
                builder.replace(end, end, "”")

    def _go_on(self, call: _Call, at: int) -> int:
        """Pass arguments up to the inside of the next that holds prose."""
        scanner, command = self.scanner, call.command
        for place, letter in enumerate(call.rest):
            if (start := scanner.brace(at)) is None:
                break
            if letter == "p":
                return self._open(
                    call._replace(command=command, rest=call.rest[place + 1 :]), start
                )
            at = scanner.verbatim(start) if call.name == "href" else scanner.group(start)
            inside = Span(start + 1, at - 1)
            if letter == "c":
                self.collector.citations += listed_keys(scanner.text, *inside)
            elif letter == "l" and (part := part_in(scanner.text[slice(*inside)])):
                command = replace(command, part=part if part == "foreign" else command.part or part)
        return at

    def _open(self, call: _Call, brace: int) -> int:
        collector, command, text = self.collector, call.command, self.scanner.text
        kind = command.kind
        if command.script == "raised" or (kind and command.quoted):
            end = self.scanner.group(brace)
            if command.script and collector.is_note_mark(text[brace + 1 : end - 1]):
                collector.builder.note_mark(call.start, end)
                return end
            if end - brace < _LONGEST_IN_SENTENCE and not BLANK_LINE.search(text, brace, end):
                kind = None if command.quoted and collector.builder.last else kind
        if command.quoted and not kind:
            collector.builder.replace(call.start, call.start, "“")
        interrupts = kind == "note" or command.guessed
        italic = call.name != "emph" or not collector.top.italic
        collector.enter(
            "{",
            call.start,
            interrupts=interrupts,
            kind=kind,
            level=command.level,
            italic=italic if command.italic else False if interrupts else None,
            part=command.part,
            styles=[call.name],
            script=command.script,
        )
        if command.guessed:
            collector.amend(replace(collector.top, guessed=True))
        self._calls[len(collector.open) - 1] = call
        return brace + 1
