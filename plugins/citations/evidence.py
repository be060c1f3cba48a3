"""Tells a citation from a date that only looks like one, where no entry vouches for it."""

from __future__ import annotations

import re

from editors_assistant.internal import common_tag, is_proper, preceded, tags_of
from editors_assistant.plugin import Span, lexicon

from .citing import PAGES, Citation
from .names import is_acronym, is_organisation, listed, words_of

_UNLISTED = r"(?i)pers(?:onal|\.) comm|unpublished (?:data|obs|results)|\binterview\b"
_OPENS_CITATION = (
    r"(?:[(\[;]|[,:—–]|\b(?:e\.g|i\.e|cf|viz)\.?|\b(?i:see|also|and|by|from|after|following|compare"
    r"|especially|example|instance|but)"
    r"|(?:cited|quoted|viewed|ported|cussed|scribed|reviews?|discussion|found) in) ?(?:the |The )?"
    r"(?:[A-Z]\. ?)*"
)
_INTRODUCES_AUTHOR = (
    r"(?:\b(?i:by|see|also|according to|following|follows?|cf\.|e\.g\.|unlike|after|citing"
    r"|(?:adapted|taken|drawn|data) from|(?:work|study|findings|results|words|those|that) of"
    r"|(?:consistent|line|agrees?|agreement) with|(?:based|draws?|drawing|builds?|building) on"
    r"|(?:cited|quoted|described|discussed|reported|reviewed|given|shown|found) in)"
    r"|(?:^|[.?!] )For),? (?:[A-Z]\. ?)*"
)
_DETERMINER = r"\b(?i:the|a|an|his|her|their|its|this|novel|film|play|poem|song|album) "
_PLACING = r"\b(?i:in|at|near|to|from|of|on|for|with|during|since|until|after) "
_WORK = (
    r"\b(?:book|work|study|essay|article|paper|monograph|ethnography|volume|treatise|report),? "
    r"[“‘\"']?"
)
_VERB_AFTER = (
    r"[^)\]]*[)\]](?P<others>(?:(?:,|,? and) [^().]{2,70}\([^()]*\))*)(?:, [^,()]{3,40},)? "
    r"(?:\w+ly |also |further |later |both |all |ha(?:s|ve|d) )*(?P<verb>[a-z]+)"
)
_NOT_REPORTING = frozenset("is was are were has had have did does saw marked took ended".split())


def is_sure(citation: Citation) -> bool:
    """Whether it is a citation on its own showing."""
    text, rest = citation.block.text, citation.rest
    if re.search(_UNLISTED, rest.partition(")")[0].partition(";")[0]):
        return False
    if citation.is_period or citation.may_be_page or not citation.names:
        return False
    if citation.et_al:
        return True
    if citation.shape == "open" or not re.match(r"[,:;)\]]| (?:and|for|on|&) ", rest):
        return False
    is_case = preceded(text, citation.names[0].start, r" vs?\.? ")
    if is_case or not all(map(_may_be_author, citation.authors)) or title_of(citation):
        return False
    if citation.shape == "bracketed":
        return _stands_as_citation(citation)
    return not re.match(r", (?!pp?\.|ch|para|emph|see|as )[A-Za-z]{4}", rest) and _is_subject(
        citation
    )


def is_likely(citation: Citation) -> bool:
    """Whether it is a name with a year in brackets, and nothing says that it is no author's."""
    if citation.shape != "narrative" or citation.is_period or not citation.rest.startswith(")"):
        return False
    text, start, words = citation.block.text, citation.names[0].start, citation.authors[-1].split()
    is_name = all(is_proper(word) or not common_tag(word) for word in words) and len(words) < 4
    is_thing = preceded(text, start, rf"{_DETERMINER}|\b(?:at|near|vs?\.?) ") or title_of(citation)
    return is_name and not is_thing and all(map(_may_be_author, citation.authors))


def has_pages(citation: Citation) -> bool:
    pages = PAGES.match(citation.rest)
    return pages is not None and not re.fullmatch(r"\d{4}[a-z]?", pages["pages"])


def title_of(citation: Citation) -> Span | None:
    """The words in italics or quotation marks that the date follows."""
    block, end = citation.block, citation.lead_end
    for span in block.italics or ():
        # A whole paragraph may be in italics.
        if span.start < end - 1 <= span.end < citation.date_span.start:
            return span
    quoted = re.search(r"[“\"‘]([^“”\"‘]+?)[,.]?[”\"’]\Z", citation.lead)
    return Span(end - len(quoted[0]) + 1, end - 1) if quoted else None


def is_called_a_work(citation: Citation) -> bool:
    """Whether the date is that of a title which the sentence calls a book, a study or the like."""
    title = title_of(citation) if citation.shape in ("narrative", "bare") else None
    is_alone = citation.rest.startswith(")") and citation.date_span.start == citation.bracket + 1
    return bool(title and is_alone and preceded(citation.block.text, title.start, _WORK))


def lower_case_author(citation: Citation) -> str:
    """The name in "(boyd, 2014)", which is no word of the language, or nothing."""
    name = re.search(r"[(;] ?([a-z][\w.-]{3,})\Z", citation.lead)
    is_cited = name and citation.shape == "bracketed" and citation.rest[:1] in tuple(",;:)")
    return name[1] if name and is_cited and name[1].rstrip(".") not in lexicon() else ""


def _may_be_author(name: str) -> bool:
    words = words_of(name)
    if not words or " ".join(words) in listed("places") or re.fullmatch(r"[A-Z]{1,3}\d*\d|.", name):
        return False
    if len(words) > 1 and words[-1] in ("act", "law"):
        return False
    return is_organisation(name) or listed("not-authors").isdisjoint((words[0], words[-1]))


def _stands_as_citation(citation: Citation) -> bool:
    text, start = citation.block.text, citation.names[0].start
    # The publisher in "(Leeds: Arden, 1990)", or in brackets straight after a title.
    if preceded(text, start, r"[A-Z][\w.]+: ") and not preceded(text, start, r"(?i:sources?): "):
        return False
    if re.search(r"\b(?:Press|Books|Publish\w+|Pictures|Records)\Z", citation.authors[-1]):
        return False
    if len(citation.names) == 1 and start == citation.bracket + 1 and not has_pages(citation):
        italics = citation.block.italics or ()
        titles = [text[a:b] for a, b in italics if 0 <= citation.bracket - b <= 1]
        if any(title[:1].isupper() and title.split()[-1][0].isupper() for title in titles):
            return False
    if is_organisation(citation.authors[-1]) and preceded(text, start, r"[(;] ?[A-Z][\w ]+ "):
        return True
    return preceded(text, start, _OPENS_CITATION) is not None


def _is_subject(citation: Citation) -> bool:
    """Whether the sentence treats the name before a bracket as it would an author's."""
    text, start, name = citation.block.text, citation.names[0].start, citation.authors[-1]
    if has_pages(citation) or citation.date.letter or not citation.date.year.isdigit():
        return True
    if citation.block.kind == "cell" and citation.span == (0, len(text)) and " " not in name:
        return True
    is_body = is_organisation(name) or (is_acronym(name) and name.isupper())
    if determiner := preceded(text, start, _DETERMINER):
        # "the sociologist Ann Hale" has a word between, and so does not come here.
        if not (is_body or len(citation.names) > 1):
            return False
        start -= len(determiner[0])
    if citation.is_possessive:
        return text[citation.lead_end : citation.bracket].count(" ") == 1 or bool(
            re.search(rf"{_WORK}|model|theory|analysis", text[citation.lead_end : citation.bracket])
        )
    is_name = is_body or is_proper(name.split()[-1]) or not common_tag(name.split()[-1])
    if citation.follows:
        return is_sure(citation.follows)
    if is_name and preceded(text, start, _INTRODUCES_AUTHOR):
        return True
    if len(citation.names) > 1 and is_name and not determiner:
        return True
    if preceded(text, start, _PLACING):
        return False
    after = re.match(_VERB_AFTER, citation.rest)
    if after is None or after["verb"] in _NOT_REPORTING:
        return bool(re.match(r"\) (?:was|were) (?:one of |among )?the first to ", citation.rest))
    return not tags_of(after["verb"]).isdisjoint(("VBD", "VBZ", "VBN")) or (
        bool(len(citation.names) > 1 or after["others"]) and "VBP" in tags_of(after["verb"])
    )
