"""Everything that a plugin may import. The built-in critics use nothing else."""

from .critic import Critic, Example, Finding, NoSettings, Rule, Stage, Survey, rule
from .document import Block, Document, Span
from .errors import EditorsAssistantError
from .formats.base import Reader
from .hookspecs import hookimpl
from .lexicon import Entry, Lexicon, lexicon
from .parsing.parse import Parse, Repair
from .parsing.tree import Node
from .passage import Manuscript, Passage, Sentence
from .reports.base import Report
from .results import ReportedFinding, Result
from .text.case import match_case
from .text.sentences import SPEECH_VERBS
from .text.tokens import OPAQUE, Token, fold

__all__ = [
    "OPAQUE",
    "SPEECH_VERBS",
    "Block",
    "Critic",
    "Document",
    "EditorsAssistantError",
    "Entry",
    "Example",
    "Finding",
    "Lexicon",
    "Manuscript",
    "NoSettings",
    "Node",
    "Parse",
    "Passage",
    "Reader",
    "Repair",
    "Report",
    "ReportedFinding",
    "Result",
    "Rule",
    "Sentence",
    "Span",
    "Stage",
    "Survey",
    "Token",
    "fold",
    "hookimpl",
    "lexicon",
    "match_case",
    "rule",
]
