"""Everything that a plugin may import. The built-in critics use nothing else."""

from .critic import Critic, Example, Finding, NoSettings, Rule, Stage, Survey, rule
from .document import Block, Document, Span
from .hookspecs import hookimpl
from .lexicon import Entry, Lexicon, lexicon
from .parsing.parse import Parse, Repair
from .parsing.tree import Node
from .passage import Manuscript, Passage, Sentence
from .text.case import match_case
from .text.sentences import SPEECH_VERBS
from .text.tokens import OPAQUE, Token, fold

__all__ = [
    "OPAQUE",
    "SPEECH_VERBS",
    "Block",
    "Critic",
    "Document",
    "Entry",
    "Example",
    "Finding",
    "Lexicon",
    "Manuscript",
    "NoSettings",
    "Node",
    "Parse",
    "Passage",
    "Repair",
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
