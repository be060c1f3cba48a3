"""Everything that a plugin may import. The built-in critics use nothing else.

docs/plugin-api.md says which members of these are promised to last.
"""

from .analysis.concordance import Concordance, Place, WordForm
from .analysis.dependencies import PartOfSpeech, Word, dependencies, part_of_speech
from .analysis.language_model import LanguageModel, Scores
from .analysis.lists import ListItem, find_lists
from .analysis.manuscript import Manuscript, Survey
from .analysis.passage import Passage, Sentence
from .base.choices import Choice
from .base.document import Block, Document, Look, Part, Span, Stretch
from .base.errors import EditorsAssistantError
from .base.finding import Finding
from .base.wordlists import word_list
from .contract.convention import ANY, Comparison, Convention, Form, Usage, setting
from .contract.critic import Critic, Stage
from .contract.hookspecs import API_VERSION, hookimpl
from .contract.reader import Reader
from .contract.report import Report
from .contract.results import ReportedFinding, Result
from .contract.rules import Example, NoSettings, Rule, rule
from .conventions import public as conventions
from .lexicon import Entry, Lexicon, lexicon
from .lexicon.classes import FUNCTION_WORDS, common_tag, is_proper, tags_of
from .lexicon.lookalikes import lookalikes
from .lexicon.sounds import unaccented
from .parsing.chart import Chart, Constituent
from .parsing.faults import Clash, Confusion
from .parsing.inflection import inflections
from .parsing.outline import GrammarOutline
from .parsing.parse import Mended, Parse, Repair
from .parsing.proposals import Edit, Proposal
from .parsing.tree import Node
from .rulebase.tables import Table
from .text.case import match_case
from .text.neighbours import followed, preceded, word_after, word_before
from .text.quotations import quoted_spans
from .text.sentences import SPEECH_VERBS
from .text.tokens import OPAQUE, Token, fold, tokenise

__all__ = [
    "ANY",
    "API_VERSION",
    "FUNCTION_WORDS",
    "OPAQUE",
    "SPEECH_VERBS",
    "Block",
    "Chart",
    "Choice",
    "Clash",
    "Comparison",
    "Concordance",
    "Confusion",
    "Constituent",
    "Convention",
    "Critic",
    "Document",
    "Edit",
    "EditorsAssistantError",
    "Entry",
    "Example",
    "Finding",
    "Form",
    "GrammarOutline",
    "LanguageModel",
    "Lexicon",
    "ListItem",
    "Look",
    "Manuscript",
    "Mended",
    "NoSettings",
    "Node",
    "Parse",
    "Part",
    "PartOfSpeech",
    "Passage",
    "Place",
    "Proposal",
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
    "Table",
    "Token",
    "Usage",
    "Word",
    "WordForm",
    "common_tag",
    "conventions",
    "dependencies",
    "find_lists",
    "fold",
    "followed",
    "hookimpl",
    "inflections",
    "is_proper",
    "lexicon",
    "lookalikes",
    "match_case",
    "object_count",
    "pair_count",
    "part_of_speech",
    "preceded",
    "quoted_spans",
    "rule",
    "setting",
    "tags_of",
    "tokenise",
    "unaccented",
    "word_after",
    "word_before",
    "word_list",
]


def pair_count(first: str, second: str, *, hyphenated: bool = False) -> int:
    """How often two folded words stand together in 72 million, or 0 if under four times."""
    from .model.pairs import pairs  # NumPy is slow to import, and many checks never need it.

    return pairs().count(first, second, hyphenated=hyphenated)


def object_count(preposition: str, noun: str) -> int:
    """Likewise for one of twelve common prepositions and the word after it and a determiner."""
    from .model.pairs import objects

    return objects().count(preposition, noun)
