"""Scientific notation that a keyboard lacks: the degree sign, subscripts and superscripts.

Corrections use Unicode's characters, which Word's and LaTeX's writers turn into their own markup.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import followed, preceded, word_list
from editors_assistant.plugin import Block, Finding, NoSettings, Passage, Span, rule

from .declaring import cases

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")

#: A letter, a zero, the Spanish ordinal's mark and a ring accent all pass for the sign.
_DEGREE = r"(?<![\w.])\d+(?:\.\d+)? ?(?P<sign>[oº˚]|0(?= ?[CF]\b))(?P<scale> ?[CF]\b|[NSEW]\b)?"

_FORMULAE = frozenset(word_list(__file__, "formulae"))
#: These also name headings, hypotheses, roads and firms.
_GASES = frozenset(("O2", "O3", "N2", "H2"))
_CHEMISTRY = r"(?i:\b(?:oxygen|ozone|nitrogen|hydrogen|gas(?:es|eous)?|dissolved|atmospher\w+)\b)"
_FORMULA = r"(?<![\w.#])[a-z]{0,2}[A-Z][A-Za-z]*\d[A-Za-z\d]*(?![\w+]|\.\d)"
_LABEL = r"(?i:\b(?:fig(?:ure)?s?\.?|tables?|chapters?|rooms?|samples?|sites?|models?) )"
_ION = r"(?<![\w.#])(?:Ca|Mg|Fe|Zn|Cu|Mn|Co|Ni|Cd|Pb|Hg|Ba|Sr|Al|Cr)(?P<index>[23]\+)(?![\w+])"
_LENGTH = r"(?:[kcdmnµμ]?m|ft)"
_UNIT = rf"(?:{_LENGTH}|[kmnµμ]?g|[mdµμ]?[lL]|[mµμ]?mol|ha|s|min|h|d|yr|K|[kM]?[WJ])"
_AREA = (
    rf"(?:(?<=\d)|(?<=[\d/] )|(?<=/)|(?<=per )|(?<=illion )){_LENGTH}(?P<index>[23])(?!\w|[.,]\d)"
)
_INVERSE = rf"(?<![\w-]){_UNIT}(?P<index>[-−–][123])(?![\w-]|[.,]\d)"
_POWER = r"(?<=\d) ?[×x] ?10(?P<index>[-−–]\d\d?)(?![\w-]|[.,]\d)"
_STATISTIC = r"(?<!\w)(?:χ|[Rrη](?=2 ?[=<>≥≤] ?0?\.\d))(?P<index>2)(?!\w)"


@rule(
    "house.degree-sign",
    level="block",
    examples=cases(
        {},
        ("Keep it at 37oC.", "Keep it at 37°C."),
        ("It froze at −4 ºF.", "It froze at −4 °F."),
        ("The camp lies at 51oN.", "The camp lies at 51°N."),
        ("The kiln reached 900 oC.", "The kiln reached 900 °C."),
        "Keep it at 37°C.",
        "The jar holds 12oz of jam.",
        "They met at 5 o’clock.",
        "The 1º de Mayo parade was short.",
        "Model 250F won the race.",
        "She sat in seat 370C of the 2º piso.",
    ),
)
def degree_sign(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """The degree sign, where a letter o, a raised zero or a mark like it has been typed."""
    for match in re.finditer(_DEGREE, passage.text):
        sign, scale = Span(*match.span("sign")), match["scale"] or ""
        is_raised = any(span.covers(sign) for span in passage.block.look.raised)
        if match["sign"] == "0" and not is_raised:
            continue
        # With no scale after it, only a raised o or a ring is surely meant for an angle.
        is_angle = (is_raised and match["sign"] == "o") or match["sign"] == "˚"
        if scale or (is_angle and not followed(passage.text, sign.end, r"\w")):
            new = f"{passage.text[match.start() : sign.start]}°{scale}"
            yield Finding(
                Span(*match.span()),
                f"“{match[0]}” has “{match['sign']}” for the degree sign. Write “{new}”.",
                [new],
                safe=scale in ("C", "F") and not is_raised,
            )


@rule(
    "house.subscripts",
    level="block",
    examples=cases(
        {},
        ("Plants take up CO2.", "Plants take up CO₂."),
        ("The gas is mostly N2.", "The gas is mostly N₂."),
        ("Cells store Ca2+ ions.", "Cells store Ca²⁺ ions."),
        ("The plot covers 40 m2.", "The plot covers 40 m²."),
        ("We gave 5 mg kg-1 daily.", "We gave 5 mg kg⁻¹ daily."),
        ("The rate was 3 × 10-4.", "The rate was 3 × 10⁻⁴."),
        "The data support H2, but not H1.",
        "Plants take up CO₂.",
        "Take the M2 to the coast.",
        "She lacked vitamin B12.",
        "Write to Mill Road, Colchester CO2 7AB.",
        "Let m2 be the second mass, and d-1 the day before.",
    ),
)
def subscripts(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """Figures that belong below or above the line, in common formulae, ions and units.

    Only a unit of area or volume after a figure is corrected unattended, since a formula may also
    be the name of a gene, a firm or a sample.
    """
    text = passage.text
    if not re.search(r"\d", text):
        return
    for match in _formulae(text):
        if _is_on_the_line(passage.block, Span(*match.span())):
            new = match[0].translate(_LOWERED)
            message = f"The formula “{match[0]}” needs its figures below the line: “{new}”."
            yield Finding(Span(*match.span()), message, [new])
    for match, safe in _powers(text):
        if _is_on_the_line(passage.block, Span(*match.span("index"))):
            start = match.start() + len(match[0]) - len(match[0].lstrip(" ×x"))
            old = text[start : match.end()]
            new = text[start : match.start("index")] + match["index"].translate(_RAISED)
            message = f"In “{old}”, “{match['index']}” belongs above the line: “{new}”."
            yield Finding(Span(start, match.end()), message, [new], safe=safe)


def _formulae(text: str) -> Iterator[re.Match[str]]:
    found = list(re.finditer(_FORMULA, text))
    has_gas = any(match[0] in _GASES for match in found)
    is_chemical = has_gas and (
        any(match[0] in _FORMULAE for match in found) or re.search(_CHEMISTRY, text)
    )
    for match in found:
        if match[0] in _FORMULAE or (match[0] in _GASES and is_chemical):
            is_postcode = followed(text, match.end(), r" \d[A-Z]{2}\b")
            if not is_postcode and not preceded(text, match.start(), _LABEL):
                yield match


def _powers(text: str) -> Iterator[tuple[re.Match[str], bool]]:
    """Each with whether it can be nothing else."""
    for match in re.finditer(_AREA, text):
        if preceded(
            text, match.start(), r"(?:^|[ (~–])[\d.,]*\d ?|illion |per |(?:\d|\b[A-Za-z]+) ?/ ?"
        ):
            is_variable = preceded(text, match.start(), r"\b[a-z]\d ?/ ?")
            if not is_variable:
                yield match, bool(preceded(text, match.start(), r"(?<![^\W\d])\d "))
    for match in re.finditer(_INVERSE, text):
        if preceded(
            text, match.start(), rf"(?:\d|(?<![^\W\d]){_UNIT}(?:[-−–⁻]?[\d¹²³])?)[ ·]"
        ) or followed(text, match.end(), rf"[ ·]{_INVERSE}"):
            yield match, False
    for pattern in (_ION, _POWER, _STATISTIC):
        yield from ((match, False) for match in re.finditer(pattern, text))


def _is_on_the_line(block: Block, span: Span) -> bool:
    return not any(span.overlaps(other) for other in (*block.look.raised, *block.look.lowered))
