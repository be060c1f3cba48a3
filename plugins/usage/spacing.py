"""Slips in setting marks: a space on the wrong side, a mark typed twice, a point left off."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import Example, Finding, NoSettings, Passage, Span, lexicon, rule

from .sentences import word_ending_at
from .stops import ends_abbreviation

_CLOSED_UP = re.compile(r"[,;.?!](?<=[a-z]{2}.)(?=[A-Za-z][a-z]*\b)")
#: A bracket or a curly quotation mark with no space on its outer side.
_CRAMPED = re.compile(
    r"""[(“”](?: (?<=[a-z]{3}\() (?=[a-z]+\ [a-z ]+\))
               | (?<=[a-z]{2}[,:]“) (?=\w)
               | (?<=\w[,.?!]”) (?=[A-Za-z]{2}\w*[ ,.]) )""",
    re.VERBOSE,
)
_ADRIFT = re.compile(r" (?<=[a-z]{2} )(?:,(?= ?[A-Za-z])|\.(?= [A-Z]|$))")
_DOUBLED = re.compile(r"[,;.](?<=[a-z]{2}.)(?:(?<=,)[,.]|(?<=;);|(?<=\.)\.)(?= [A-Za-z]|$)")
#: Two unlike marks, or a second point after an abbreviation's.
_CLASHING = re.compile(
    r"""[.,;?!](?: (?<=[a-z]{2}\.)[,;] | (?<=[a-z]{2},)[;:?!] | (?<=[a-z]{2};)[,.]
                 | (?<=[a-z]{2}[?!])\. | (?<=\.[A-Za-z]\.)\. | (?<=[a-z]’t\.)\. )
        (?=[”"]?(?:\ [A-Za-z]|$))""",
    re.VERBOSE,
)
_ET_AL = re.compile(r"et\.(?<!\wet\.) ?al\b\.?")
_COMMA_AFTER_LINK = re.compile(
    r" (the|an?|my|your|our|their|such as), (?=[a-z]+(?: [a-z]+){0,4}[ .])"
)
_HYPHEN_FOR_DASH = re.compile(
    r"-(?<=[a-z]{2}-)(?=(?:a|an|the|s?he|they|we|I|but|which|just|such|never) [a-z])"
)
_HALF_POINTED = re.compile(r"\.(?<![\w.]{2}\.)(?<=[A-Za-z]\.)(?:[A-Z]\.)*[A-Za-z](?=[ ,;:)])")
_POINTED = frozenset("US USA UK UN EU DC NY LA BC AD BA MA MD AM PM".split())
_TWO_WORDS = re.compile(r"[“\"(]?([A-Za-z]+)[,;.?!]([A-Za-z]+)[,.;:?!”\")]*")


@rule(
    "punctuation.spacing",
    level="block",
    examples=[
        Example("We had bread,cheese and tea.", "We had bread, cheese and tea."),
        Example("It rained.The match was off.", "It rained. The match was off."),
        Example("We had bread , cheese and tea.", "We had bread, cheese and tea."),
        Example(right="Open notes.txt or call System.Console first."),
        Example(right="He paused . . . and went on."),
    ],
)
def spacing(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A comma or stop has a space after it and none before, and a bracket has one outside it.

    Addresses, file names and ellipses are left alone. Double spaces, and spaces inside brackets or
    before other marks, are house.spacing's.
    """
    text = passage.text
    for mark in _CLOSED_UP.finditer(text):
        before = text[max(mark.start() - 40, 0) : mark.start()].split(" ")[-1]
        after = text[mark.end() : mark.end() + 40].split(" ")[0]
        pair = _TWO_WORDS.fullmatch(before + mark[0] + after)
        if pair and _are_words(pair[1], mark[0], pair[2]):
            message = f"A space is missing between “{pair[1]}{mark[0]}” and “{pair[2]}”."
            yield Finding(Span(*mark.span()), message, [f"{mark[0]} "])
    for mark in _CRAMPED.finditer(text):
        if mark[0] != "”":
            yield Finding(Span(*mark.span()), "A space belongs before this mark.", [f" {mark[0]}"])
        elif any(speech.end == mark.start() for speech in passage.quotations):
            yield Finding(Span(*mark.span()), "A space belongs after this mark.", ["” "])
    for gap in _ADRIFT.finditer(text):
        space = " " if text[gap.end() : gap.end() + 1].isalpha() else ""
        message = f"No space comes before a {'comma' if gap[0] == ' ,' else 'full stop'}."
        yield Finding(Span(*gap.span()), message, [gap[0][1] + space])


def _are_words(before: str, mark: str, after: str) -> bool:
    if not all(word.lower() in lexicon() for word in (before, after)):
        return False
    if mark in ",;":
        return len(after) > 1 or after in "aI"
    # A name in a program has points too, but seldom before a word as common as a sentence's first.
    return before.islower() and after[0].isupper() and lexicon().frequency(after.lower()) > 20_000


@rule(
    "punctuation.doubled-mark",
    level="block",
    examples=[
        Example("We had bread,, cheese and tea.", "We had bread, cheese and tea."),
        Example("It rained.. We left.", "It rained. We left."),
        Example("Is it raining?. We left.", "Is it raining? We left."),
        Example(right="It rained... We left."),
        Example(right="Bring pens, ink, etc., and paper."),
    ],
)
def doubled_mark(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A comma, semicolon or full stop is typed once, and not beside another.

    An ellipsis has three points, and an abbreviation keeps its point before a comma.
    """
    for marks in _DOUBLED.finditer(passage.text):
        goes_on = passage.text[marks.end() + 1 : marks.end() + 2].islower()
        choices = {"..": ["...", "."] if goes_on else [".", "..."], ",.": ["," if goes_on else "."]}
        replacements = choices.get(marks[0], [marks[0][0]])
        yield Finding(
            Span(*marks.span()), f"“{marks[0]}” is a slip for “{replacements[0]}”.", replacements
        )
    for marks in _CLASHING.finditer(passage.text):
        first, second = marks[0][0], marks[0][1]
        if first == "." != second and not _is_plainly_a_word(passage, marks.start()):
            continue
        is_last = not passage.text[marks.end() + 1 : marks.end() + 2].islower()
        kept = first if first in "?!" or (marks[0] == ".," and is_last) else second
        if not passage.is_italic(Span(marks.start(), marks.start() + 1)):  # A title may ask.
            yield Finding(Span(*marks.span()), f"“{marks[0]}” is a slip for “{kept}”.", [kept])


def _is_plainly_a_word(passage: Passage, point: int) -> bool:
    word = word_ending_at(passage.text, point)
    is_long = len(word) > 5 and (word.islower() or not lexicon().name(word.lower()))
    return is_long and not ends_abbreviation(passage, point)


@rule(
    "punctuation.stray-comma",
    level="block",
    examples=[
        Example(
            "She put on her coat and took the, dog out.",
            "She put on her coat and took the dog out.",
        ),
        Example("Use a soft wood such as, pine or fir.", "Use a soft wood such as pine or fir."),
        Example(right="It was the, shall we say, cheaper wine."),
    ],
)
def stray_comma(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """No single comma comes after “the”, “my” or “such as”, which lean on the next word."""
    text = passage.text
    for found in _COMMA_AFTER_LINK.finditer(text):
        ahead = re.split("[.;:?!]", text[found.end() : found.end() + 60])[0].split(" ")[:6]
        is_paired = any("," in word for word in ahead) and found[1] != "such as"
        # One of a list of words or letters, a stammer, or "Oh my, what a day".
        is_listed = text[found.start() - 1] == "," or ahead[0] in (found[1], "and", "or")
        is_noun = likeliest_tag(ahead[0]).startswith(("NN", "JJ")) and found[1] != "a"
        span = Span(found.end(1), found.end(1) + 1)
        if is_noun and not (is_paired or is_listed or passage.is_italic(Span(*found.span(1)))):
            yield Finding(span, f"No comma comes after “{found[1]}”. Remove it.", [""])


@rule(
    "punctuation.hyphen-for-dash",
    level="block",
    examples=[
        Example("It had rained all night-a cold rain.", "It had rained all night—a cold rain."),
        Example(right="She works in a day-to-day way, with a will-o’-the wisp."),
    ],
)
def hyphen_for_dash(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """A hyphen joins two words that belong to different phrases, where a dash was meant."""
    text = passage.text
    for hyphen in _HYPHEN_FOR_DASH.finditer(text):
        left = word_ending_at(text, hyphen.start())
        right = text[hyphen.end() : hyphen.end() + 6].partition(" ")[0]
        # "Pre-and post-war" has lost a space, and "out-the" half of a compound's hyphens.
        is_compound = "-" in text[hyphen.end() : hyphen.end() + 24] or "-" in left
        is_word = len(left) > 3 and (lexicon().rarity(left) or 100) <= 35
        if is_word and not is_compound and not lexicon().frequency(f"{left}-{right.lower()}"):
            message = f"“{left}” and “{right}” make no compound. Use a dash."
            dashes = [" – ", "—"] if " – " in text else ["—", " – "]
            yield Finding(Span(*hyphen.span()), message, dashes, doubtful=True)


@rule(
    "punctuation.abbreviation-point",
    level="block",
    examples=[
        Example("She joined the U.S Navy.", "She joined the U.S. Navy."),
        Example("Bring a tool, e.g a spade.", "Bring a tool, e.g. a spade."),
        Example("See Hale et. al. for more.", "See Hale et al. for more."),
        Example(right="She joined the US Navy."),
        Example(right="See appendix A.B for more."),
    ],
)
def abbreviation_point(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """An abbreviation with points between its letters has one after the last letter too.

    In “et al.”, only the second word is cut short.
    """
    for found in _ET_AL.finditer(passage.text):
        message = "“Et” is a whole word and takes no point: “et al.”"
        yield Finding(Span(*found.span()), message, ["et al."])
    for found in _HALF_POINTED.finditer(passage.text):
        span = Span(found.start() - 1, found.end())
        short = passage.text[span.start : span.end]
        letters = short.replace(".", "")
        if short in ("e.g", "i.e", "a.m", "p.m") or letters in _POINTED:
            yield Finding(span, f"“{short}” lacks its last point.", [f"{short}.", letters])
