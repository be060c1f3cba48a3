"""Everything that a third party's plugin may import. Each name here is kept for ever.

docs/plugin-api.md says which members of these are promised to last.
"""

from .analysis.language_model import LanguageModel, Scores
from .analysis.lists import ListItem, find_lists
from .analysis.manuscript import Manuscript, Survey
from .analysis.passage import Passage, Sentence
from .base.document import Block, Document, Part, Span, Stretch
from .base.errors import EditorsAssistantError
from .base.finding import Finding
from .contract.convention import ANY, Convention, Form, Usage, setting
from .contract.critic import Critic, Stage
from .contract.hookspecs import API_VERSION, hookimpl
from .contract.reader import Reader
from .contract.report import Report
from .contract.results import ReportedFinding, Result
from .contract.rules import Example, NoSettings, Rule, rule
from .conventions import public as conventions
from .lexicon import Entry, Lexicon, lexicon
from .lexicon.sounds import unaccented
from .parsing.chart import Chart, Constituent
from .parsing.faults import Clash, Confusion
from .parsing.inflection import inflections
from .parsing.outline import GrammarOutline
from .parsing.parse import Mended, Parse, Repair
from .parsing.tree import Node
from .text.case import match_case
from .text.sentences import SPEECH_VERBS
from .text.tokens import OPAQUE, Token, fold, tokenise

__all__ = [
    "ANY",
    "API_VERSION",
    "OPAQUE",
    "SPEECH_VERBS",
    "Block",
    "Chart",
    "Clash",
    "Confusion",
    "Constituent",
    "Convention",
    "Critic",
    "Document",
    "EditorsAssistantError",
    "Entry",
    "Example",
    "Finding",
    "Form",
    "GrammarOutline",
    "LanguageModel",
    "Lexicon",
    "ListItem",
    "Manuscript",
    "Mended",
    "NoSettings",
    "Node",
    "Parse",
    "Part",
    "Passage",
    "Reader",
    "Repair",
    "Report",
    "ReportedFinding",
    "Result",
    "Rule",
    "Scores",
    "Sentence",
    "Span",
    "Stage",
    "Stretch",
    "Survey",
    "Token",
    "Usage",
    "conventions",
    "find_lists",
    "fold",
    "hookimpl",
    "inflections",
    "lexicon",
    "match_case",
    "object_count",
    "pair_count",
    "rule",
    "setting",
    "tokenise",
    "unaccented",
]


def pair_count(first: str, second: str, *, hyphenated: bool = False) -> int:
    """How often two folded words stand together in 72 million, or 0 if under four times."""
    from .model.pairs import pairs  # NumPy is slow to import, and many checks never need it.

    return pairs().count(first, second, hyphenated=hyphenated)


def object_count(preposition: str, noun: str) -> int:
    """Likewise for one of twelve common prepositions and the word after it and a determiner."""
    from .model.pairs import objects

    return objects().count(preposition, noun)
