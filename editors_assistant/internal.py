"""What the built-in plugins share beyond `plugin`. None of it is promised to third parties.

A name here may change or go in any release. It moves to `plugin` when a third party needs it.
"""

from .analysis.concordance import Concordance, Place, WordForm
from .analysis.dependencies import PartOfSpeech, Word, dependencies, part_of_speech
from .analysis.prose import NOT_PROSE
from .base.choices import Choice
from .base.document import Look
from .base.finding import POSSIBLE_ERROR
from .base.wordlists import word_list
from .contract.convention import Comparison
from .conventions.public import choices
from .formats.bibliography import read_bibliography
from .lexicon.classes import (
    AFTER_FOREIGN_A,
    AMBIGUOUS_SUBORDINATORS,
    COMMON_PREPOSITIONS,
    FUNCTION_WORDS,
    LABEL_NOUNS,
    NAMING_NOUNS,
    SUBORDINATORS,
    common_tag,
    flags_of,
    is_finite,
    is_proper,
    likeliest_tag,
    tags_of,
)
from .lexicon.dates import MONTHS
from .lexicon.english import PROSE_WORDS
from .lexicon.lookalikes import lookalikes
from .model.labels import FINITE
from .parsing.inflection import plural_of
from .parsing.proposals import Edit, Proposal
from .rulebase.tables import Table
from .text.counts import times
from .text.neighbours import followed, preceded, word_after, word_before
from .text.quotations import quoted_spans

__all__ = [
    "AFTER_FOREIGN_A",
    "AMBIGUOUS_SUBORDINATORS",
    "COMMON_PREPOSITIONS",
    "FINITE",
    "FUNCTION_WORDS",
    "LABEL_NOUNS",
    "MONTHS",
    "NAMING_NOUNS",
    "NOT_PROSE",
    "POSSIBLE_ERROR",
    "PROSE_WORDS",
    "SUBORDINATORS",
    "Choice",
    "Comparison",
    "Concordance",
    "Edit",
    "Look",
    "PartOfSpeech",
    "Place",
    "Proposal",
    "Table",
    "Word",
    "WordForm",
    "choices",
    "common_tag",
    "dependencies",
    "flags_of",
    "followed",
    "is_finite",
    "is_proper",
    "likeliest_tag",
    "lookalikes",
    "part_of_speech",
    "plural_of",
    "preceded",
    "quoted_spans",
    "read_bibliography",
    "tags_of",
    "times",
    "word_after",
    "word_before",
    "word_list",
]
