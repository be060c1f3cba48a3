"""Speech, and the tag that says who spoke."""

from __future__ import annotations

import re
from collections.abc import Iterator

from editors_assistant.internal import likeliest_tag
from editors_assistant.plugin import Example, Finding, NoSettings, Passage, Span, lexicon, rule

from .speech import is_speech_verb
from .stops import ends_abbreviation
from .wordlists import words

_TAG = re.compile(
    r"""(?P<quote>[”"’'])\ (?:(?P<who>s?he|they|we|I|[A-Z][a-z]+|the\ [a-z]+)\ )?
        (?P<verb>[a-z]+)\b""",
    re.VERBOSE,
)
#: What follows the verb where the speech goes on: the speaker, the manner, a mark and a word.
_RESUMES = re.compile(
    r"""(?:\ (?:s?he|I|(?:Mrs?\.\ )?[A-Z][a-z]+(?:\ [A-Z][a-z]+)?|the(?:\ [a-z]+){1,2}))?
        (?:,?\ (?:[a-z]+\ )?[a-z]+ly)?
        (?P<mark>[,.]?)\ [“"‘](?P<word>[A-Za-z]+)(?P<rest>[’'][a-z]+)?""",
    re.VERBOSE,
)
_QUESTION = re.compile(
    r"(?:(?:Wh(?:at|y|ere|en|o)|How) )?(?i:do|does|did|is|are|was|have|has|can|will) "
    r"(?:I|you|he|she|it|we|they|there) [\w ’']*,"
)
_INTRODUCED = re.compile(r" (?:said|asked|replied|shouted|cried|whispered)(?= [“\"‘][A-Z])")
_PRONOUNS = ("He", "She", "They", "We")
#: Speech that starts with one of these and has no comma, or is no more than one, has not ended.
_OPENINGS = frozenset("If When Although Though Since Because As Unless".split())
_LEAD_INS = frozenset("Well Look Why Now And But Then So Oh Listen".split())
#: Speech that goes on with one of these is the same sentence.
_LINKS = frozenset("And But Or Nor For Because That Which".split())


@rule(
    "punctuation.dialogue",
    level="block",
    examples=[
        Example("“Come in.” she said.", "“Come in,” she said."),
        Example("“Come in,” She said.", "“Come in,” she said."),
        Example("“Come in” said Ruth.", "“Come in,” said Ruth."),
        Example("“Who is it?” She asked.", "“Who is it?” she asked."),
        Example("“Come in,” she opened the door.", "“Come in.” She opened the door."),
        Example("“Come in,” she said, “It is cold.”", "“Come in,” she said. “It is cold.”"),
        Example(right="“Come in.” She said it twice."),
        Example(right="“Who is it?” she asked."),
        Example(right="The sign marked “Exit” said nothing more."),
    ],
)
def dialogue(passage: Passage, settings: NoSettings) -> Iterator[Finding]:
    """Speech and the tag that says who spoke are one sentence.

    The speech ends with a comma or a question mark, not a full stop, and “he” or “she” takes no
    capital. If the speech goes on after the tag, a comma comes before a small letter and a full
    stop before a new sentence. What the speaker does is no tag, and is a sentence of its own.
    """
    for tag in _TAG.finditer(passage.text):
        if not tag.start():
            continue
        if is_speech_verb(tag["verb"]):
            found = [*_before_tag(passage, tag), *_after_tag(passage, tag)]
        else:
            found = [*_before_action(passage, tag)]
        if found and _speech(passage, tag):
            yield from found
    for verb in _INTRODUCED.finditer(passage.text):
        yield from _before_speech(passage, verb)


def _speech_span(passage: Passage, tag: re.Match[str]) -> Span:
    """What is quoted just before a tag. This is slow to find, so it is asked for last."""
    return next((span for span in passage.quotations if span.end == tag.start()), Span(0, 0))


def _speech(passage: Passage, tag: re.Match[str]) -> str:
    return passage.text[slice(*_speech_span(passage, tag))]


def _opens_sentence(passage: Passage, tag: re.Match[str]) -> bool:
    """Whether the speech before a tag is the start of its sentence, and not quoted inside one."""
    start = _speech_span(passage, tag).start
    return start == 1 or passage.text[max(start - 3, 0) : start - 1] in (". ", "? ", "! ")


def _before_tag(passage: Passage, tag: re.Match[str]) -> Iterator[Finding]:
    text, who, verb = passage.text, tag["who"] or "", tag["verb"]
    last = Span(tag.start() - 1, tag.start())
    mark = text[last.start]
    if text[last.start - 1 : last.start] in (".", " "):
        return  # An ellipsis.
    # "He said." and "She asked." are no sentences, as "He sighed." is.
    after = text[tag.end() : tag.end() + 1] if verb in ("said", "asked") else ""
    if who in _PRONOUNS and mark == after == ".":
        message = f"“{who} {verb}” carries on the sentence, so it takes a comma and no capital."
        yield Finding(Span(last.start, tag.end("who")), message, [f",{tag['quote']} {who.lower()}"])
    elif who in _PRONOUNS and (mark == "," or (mark in "?!" and after in (".", ","))):
        message = f"“{who}” carries on the sentence, so it takes no capital."
        yield Finding(Span(*tag.span("who")), message, [who.lower()])
    elif mark in ".;" and not who[:1].isupper() and not ends_abbreviation(passage, last.start):
        if mark == "." or _opens_sentence(passage, tag):
            message = f"The sentence goes on to “{verb}”, so the speech ends with a comma."
            yield Finding(last, message, [","])
    elif verb == "asked" and mark + after == ",." and _QUESTION.fullmatch(_speech(passage, tag)):
        yield Finding(last, "This is a question, so it ends with a question mark.", ["?"])
    elif mark.isalpha() and _lacks_comma(passage, tag):
        message = f"Speech ends with a comma before “{verb}”."
        yield Finding(Span(*tag.span("quote")), message, ["," + tag["quote"]])


def _lacks_comma(passage: Passage, tag: re.Match[str]) -> bool:
    text = passage.text
    # Without a speaker, the quoted words are the verb's subject: “Exit” said nothing more.
    has_speaker = tag["who"] or text[tag.end() + 1 : tag.end() + 2].isupper()
    is_tag = has_speaker or _RESUMES.match(text, tag.end())
    return bool(is_tag) and _opens_sentence(passage, tag)


def _after_tag(passage: Passage, tag: re.Match[str]) -> Iterator[Finding]:
    text = passage.text
    resumed = _RESUMES.match(text, tag.end())
    if not resumed or not (tag["who"] or resumed.start("mark") > tag.end()):
        return
    at, word = resumed.start("mark"), resumed["word"]
    has_comma = text[tag.start() - 1] == ","
    if not resumed["mark"]:
        marks = [",", "."] if word.islower() else [".", ","]
        message = "A comma or a full stop is missing before the speech goes on."
        yield Finding(Span(at, at + 1), message, [f"{mark} " for mark in marks])
    elif resumed["mark"] == "." and word.islower() and has_comma:
        message = f"The speech goes on with “{word}”, so the tag ends with a comma."
        yield Finding(Span(at, at + 1), message, [","])
    elif resumed["mark"] == "," and has_comma and _is_no_name(resumed):
        span, speech = Span(at, resumed.end("word")), _speech(passage, tag)
        opening = text[at + 1 : resumed.start("word")]
        choices = [f".{opening}{word}", f",{opening}{word.lower()}"]
        first = speech.partition(" ")[0].rstrip(",")
        is_link = word in _LINKS and not resumed["rest"]
        goes_on = is_link or (first in _OPENINGS and speech.count(",") == 1)
        if goes_on or speech[:-1] in _LEAD_INS:
            choices.reverse()
        message = f"“{word}” takes a capital only if the tag before it ends with a full stop."
        if _opens_sentence(passage, tag):
            yield Finding(span, message, choices, doubtful=True)


def _is_no_name(resumed: re.Match[str]) -> bool:
    """Whether the word that speech goes on with has a capital for no reason of its own."""
    word = resumed["word"]
    if word in words("sentence-starters") or word in _LINKS:
        return True
    is_plain = word.istitle() and len(word) > 1 and not lexicon().name(word.lower())
    return is_plain and likeliest_tag(word.lower()).startswith(("VB", "MD", "W", "RB", "IN"))


def _before_action(passage: Passage, tag: re.Match[str]) -> Iterator[Finding]:
    text, who, verb = passage.text, tag["who"], tag["verb"]
    if not who or text[tag.start() - 1] != "," or verb not in words("action-verbs"):
        return
    rest = re.split(r"[.?!]", text[tag.end() : tag.end() + 300])[0]
    # "She turned and said", or an action that breaks into a sentence of the speech.
    spoken = (w for w in re.findall("[a-z]+", rest) if is_speech_verb(w) or w.startswith("say"))
    # Many writers let a bare gesture stand for a tag: “Perhaps,” he shrugged.
    is_gesture = rest.count(" ") < 2
    if (
        not (is_gesture or any(spoken))
        and not re.search('[“"‘]', rest)
        and _opens_sentence(passage, tag)
    ):
        subject = who[0].upper() + who[1:]
        message = f"“{who} {verb}” is an action and not a way of speaking, so it starts a sentence."
        span = Span(tag.start() - 1, tag.end("who"))
        yield Finding(span, message, [f".{tag['quote']} {subject}"], doubtful=True)


def _before_speech(passage: Passage, verb: re.Match[str]) -> Iterator[Finding]:
    """The comma that introduces speech: She said “Come in out of the rain.”"""
    text = passage.text
    speech = next((span for span in passage.quotations if span.start == verb.end() + 2), None)
    if speech is None or text[speech.end - 1] not in ".?!" or text.count(" ", *speech) < 3:
        return
    who = text[max(verb.start() - 30, 0) : verb.start()].rpartition(" ")[2]
    is_speaker = who.lower() in ("he", "she", "i") or who.istitle()
    if is_speaker and not _TAG.match(text, max(verb.start() - len(who) - 2, 0)):
        message = f"A comma is missing between “{verb[0].strip()}” and the speech."
        yield Finding(Span(verb.start() + 1, verb.end()), message, [f"{verb[0].strip()},"])
