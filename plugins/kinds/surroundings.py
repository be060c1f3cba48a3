"""Mends what a replacement would break beside it."""

from __future__ import annotations

from editors_assistant.plugin import Passage, Span, lexicon, match_case

from .names import neighbours, opens_sentence


def with_stop(passage: Passage, span: Span, choices: list[str]) -> tuple[Span, list[str]]:
    """An abbreviation's point may be the sentence's full stop as well."""
    text, end = passage.text, span.end
    if choices[0].endswith(".") and text[end : end + 1] == "." and text[end : end + 2] != "..":
        return Span(span.start, end + 1), choices
    if text[end - 1] == "." and not choices[0].endswith("."):
        after = len(text) - len(text[end:].lstrip())
        is_last = after == len(text) or opens_sentence(passage, after)
        if is_last and not text[end : end + 3].lstrip().startswith(tuple("([:—")):
            return span, [f"{choice}." for choice in choices]
    return span, choices


def with_article(passage: Passage, span: Span, choices: list[str]) -> tuple[Span, list[str]]:
    """Take in the "a" or "an" before the span, if a choice needs the other."""
    article = next(iter(neighbours(passage, span)[0]), None)
    if not article or article.norm not in ("a", "an"):
        return span, choices
    gap = passage.text[article.end : span.start]
    by_onset = {"vowel": "an", "consonant": "a", None: article.norm}
    wanted = [by_onset[lexicon().onset(choice)] for choice in choices]
    if gap.strip() or set(wanted) <= {article.norm}:
        return span, choices
    return Span(article.start, span.end), [
        match_case(word, article.text) + gap + choice
        for word, choice in zip(wanted, choices, strict=True)
    ]


def with_space(passage: Passage, span: Span) -> Span:
    """A deleted word takes the space before it or, if there is none, the one after."""
    if passage.text[span.start - 1 : span.start] == " ":
        return Span(span.start - 1, span.end)
    return Span(span.start, span.end + passage.text.startswith(" ", span.end))
