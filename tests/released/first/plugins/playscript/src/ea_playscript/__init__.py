"""A plugin that uses every part of the first release's API that is not a plain rule."""

from dataclasses import replace

from editors_assistant import plugin as ea
from editors_assistant.plugin import conventions

REQUIRES_API = 1
TOPICS = ("dates", "percent", "spelling", "compounds", "capitals", "accents", "italics")


def read_script(path, data, encoding):
    """Each line is a speaker's name, a colon and a speech."""
    source, blocks, at = data.decode(encoding or "utf-8"), [], 0
    for line in source.splitlines(keepends=True):
        speaker, _, speech = line.rstrip().partition(": ")
        start = at + len(speaker) + 2
        end = start + len(speech)
        if speech:
            starts, ends = range(start, end), range(start + 1, end + 1)
            blocks.append(ea.Block(speech, starts, ends, "paragraph", 0, None, speaker))
        at += len(line)
    return ea.Document(path, "script", source, blocks)


def write_cues(result, stream):
    for found in result.findings:
        print(found.line, found.rule, found.text, *found.replacements, sep="|", file=stream)


def mark_alas(sentence, parse):
    repairs = [
        ea.Repair("playscript.alas", ea.Span(token.start, token.end), "Too old.", ["Sadly"])
        for token in sentence.tokens
        if token.norm == "alas"
    ]
    return replace(parse, repairs=(*parse.repairs, *repairs))


@ea.rule("playscript.alas", needs="tree")
def alas(sentence, settings):
    """A word that the stage has marked."""
    return [repair.finding() for repair in sentence.parse.repairs if repair.rule == alas.id]


@ea.rule("playscript.strays", level="manuscript", surveys=[conventions.survey(t) for t in TOPICS])
def strays(manuscript, settings):
    """A form that is not the play's usual one."""
    for topic in TOPICS:
        for things, setting, usual, majority, others in conventions.conflicts(manuscript, topic):
            assert isinstance(usual, conventions.Use)
            for block, span, _quoted, form, replacement in others:
                message = f"{things}, {setting}: {form} against {majority} like {usual.form}"
                yield ea.Finding(span, message, [replacement] if replacement else [], block=block)


@ea.rule("playscript.letters", level="manuscript", surveys=[conventions.survey("abbreviations")])
def letters(manuscript, settings):
    """An actor says the words, and not their initials."""
    uses = conventions.abbreviations(manuscript)
    meanings = {use.letters: use.meaning for use in uses if use.meaning}
    for block, span, _quoted, initials, meaning in uses:
        if meaning is None:
            yield ea.Finding(span, "Say it in full.", [meanings[initials]], block=block)


@ea.rule("playscript.words", level="block")
def words(passage, settings):
    """A word that is not American English."""
    foreign = conventions.foreign_phrases()
    for token in passage.tokens:
        span = ea.Span(token.start, token.end)
        if foreign.get(token.norm):
            yield ea.Finding(span, "Translate it.")
        elif not conventions.is_name(passage.block, span):
            respelt = conventions.respelt(token.norm, "en-US")
            if respelt != token.norm:
                yield ea.Finding(span, "Respell it.", [respelt])


TIMES = replace(
    conventions.house_rule("times"),
    id="playscript.times",
    examples=[ea.Example("Come at 9 pm today.", "Come at 9 p.m. today.", {"suffix": "a.m."})],
)


@ea.hookimpl
def ea_critics():
    rules = [alas, strays, letters, words, TIMES]
    return [ea.Critic("playscript", "Checks plays.", rules, (), [ea.Stage(90, mark_alas)])]


@ea.hookimpl
def ea_readers():
    return [ea.Reader("script", [".script"], read_script)]


@ea.hookimpl
def ea_reports():
    return [ea.Report("cues", "A line for each finding", write_cues)]
