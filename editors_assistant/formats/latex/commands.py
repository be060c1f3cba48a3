"""What LaTeX's common commands and environments mean for the prose."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from ...base.document import BlockKind, Part
from ..markup import Script
from .characters import SYMBOLS

Role = Literal["prose", "skip", "opaque", "cite", "maths-start", "maths-end", "begin", "end"]


@dataclass(frozen=True)
class Command:
    """A "skip" command prints nothing in its sentence, and an "opaque" one prints no prose."""

    role: Role
    #: A letter for each argument in braces: prose, a language, citation keys, or x for any other.
    #: With None, it takes all that follow it, and the last is its prose or its keys.
    arguments: str | None = None
    #: The kind of block that its prose makes. A note interrupts the sentence that it stands in.
    kind: BlockKind | None = None
    level: int = 0
    part: Part | None = None
    italic: bool = False
    quoted: bool = False
    script: Script | None = None
    #: Whether a citation prints its authors as words of the sentence.
    is_noun: bool = False
    #: What "begin" and "end" stand for.
    environment: str = ""
    #: Whether only its name or its words suggest all this.
    guessed: bool = False


@dataclass(frozen=True)
class Environment:
    role: Literal["prose", "maths", "skip"] = "prose"
    #: How many arguments it takes, if that is known.
    arguments: int | None = 0
    kind: BlockKind | None = None
    part: Part | None = None
    numbered: bool = False


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


def _all(names: str, command: Command) -> dict[str, Command]:
    return dict.fromkeys(names.split(), command)


_ENGLISH = _names(
    "english american british ukenglish usenglish australian canadian newzealand en en-us en-gb"
)
#: The languages for which polyglossia's \textfrench and \begin{french} are known.
_LANGUAGES = _names(
    "english french german ngerman spanish italian latin greek russian portuguese brazilian dutch "
    "polish czech swedish danish norwegian finnish welsh irish catalan turkish hungarian arabic "
    "Arabic hebrew sanskrit hindi persian ukrainian chinese japanese korean"
)
_HEADINGS = (
    "part chapter addchap",
    "section addsec frametitle",
    "subsection framesubtitle",
    "subsubsection",
    "paragraph",
    "subparagraph",
)


def part_in(language: str) -> Part:
    return "prose" if language.strip().lower() in _ENGLISH else "foreign"


COMMANDS: dict[str, Command] = {
    **{
        name: Command("prose", "p", "heading", level)
        for level, names in enumerate(_HEADINGS, 1)
        for name in names.split()
    },
    **_all("title subtitle", Command("prose", "p", "heading", 1, "title-page")),
    **_all("dedication", Command("prose", "p", "paragraph", part="title-page")),
    **_all("abstract", Command("prose", "p", "paragraph", part="abstract")),
    **_all(
        "footnote footnotetext endnote marginpar marginnote sidenote thanks tablefootnote",
        Command("prose", "p", "note"),
    ),
    **_all("caption subcaption", Command("prose", "p", "note", part="caption")),
    "captionof": Command("prose", "xp", "note", part="caption"),
    **_all("emph textit textsl", Command("prose", "p", italic=True)),
    "textsuperscript": Command("prose", "p", script="raised"),
    "textsubscript": Command("prose", "p", script="lowered"),
    **_all(
        "textbf textsc textrm textsf textup textmd textnormal underline uline mbox fbox text "
        "makebox framebox hyperref centerline hl alert added DIFadd MakeUppercase",
        Command("prose", "p"),
    ),
    **_all(
        "textcolor colorbox href hyperlink hypertarget parbox raisebox scalebox rotatebox",
        Command("prose", "xp"),
    ),
    **_all("multicolumn multirow resizebox fcolorbox", Command("prose", "xxp")),
    **_all("texorpdfstring replaced", Command("prose", "px")),
    **_all("enquote textquote say", Command("prose", "p", part="quotation", quoted=True)),
    "textcquote": Command("prose", "cp", part="quotation", quoted=True),
    **_all(
        "foreignquote hyphenquote foreigntextquote",
        Command("prose", "lp", part="quotation", quoted=True),
    ),
    # These set a short quotation in the sentence, and display a long one.
    "blockquote": Command("prose", "p", "quotation", part="quotation", quoted=True),
    "blockcquote": Command("prose", "cp", "quotation", part="quotation", quoted=True),
    **_all(
        "foreignblockquote hyphenblockquote",
        Command("prose", "lp", "quotation", part="quotation", quoted=True),
    ),
    **_all(
        "foreignblockcquote hyphenblockcquote",
        Command("prose", "lcp", "quotation", part="quotation", quoted=True),
    ),
    **_all("epigraph qitem", Command("prose", "pp", "quotation", part="quotation")),
    **_all("dictum epigraphhead", Command("prose", "p", "quotation", part="quotation")),
    **_all("foreignlanguage textlang", Command("prose", "lp")),
    **{f"text{name}": Command("prose", "p", part=part_in(name)) for name in _LANGUAGES},
    **_all(
        "cite Cite citep Citep parencite Parencite autocite Autocite smartcite supercite footcite "
        "footcitetext footfullcite citeyearpar citealp shortcite citeNP",
        Command("cite", "c"),
    ),
    **_all(
        "citet Citet textcite Textcite citeauthor Citeauthor citeyear citetitle citealt citeA "
        "fullcite onlinecite citenum citeasnoun",
        Command("cite", "c", is_noun=True),
    ),
    **_all("cites Cites parencites autocites footcites", Command("cite")),
    **_all("textcites Textcites", Command("cite", is_noun=True)),
    **_all(
        "ref eqref pageref autoref nameref cref Cref cpageref vref Vref subref gls Gls glspl Glspl "
        "ac acs acl acf acp acrshort acrlong acrfull texttt ensuremath num si unit ce",
        Command("opaque", "x"),
    ),
    **_all("crefrange Crefrange SI qty", Command("opaque", "xx")),
    **_all("LaTeX TeX LaTeXe BibTeX today", Command("opaque", "")),
    **_all(
        "label index glossary vspace color cline includegraphics includeonly todo author date "
        "pagestyle thispagestyle pagenumbering bibliographystyle usepackage documentclass "
        "markright sout xout deleted DIFdel hyphenation hypersetup graphicspath captionsetup "
        "phantom lstinputlisting verbatiminput includepdf affiliation institute address email "
        "keywords lstset",
        Command("skip", "x"),
    ),
    **_all(
        "setlength addtolength setcounter addtocounter markboth indexsee newglossaryentry "
        "inputminted rule",
        Command("skip", "xx"),
    ),
    **_all("addcontentsline contentsline newacronym definecolor", Command("skip", "xxx")),
    **_all(
        "pagebreak nopagebreak cmidrule footnotemark printbibliography newtheorem addlinespace "
        "acro acrodef",
        Command("skip"),
    ),
    # A chapter's file seldom holds the definitions of these, but their names are a custom.
    **_all("be beq bea beqn beqa bal beqs", Command("maths-start", guessed=True)),
    **_all("ee eeq eea eeqn eeqa eal eeqs", Command("maths-end", guessed=True)),
}
#: Switches that last to the end of the group: to italics (True) or from them.
SHAPES = {"em": True, "it": True, "itshape": True, "sl": True, "slshape": True}
SHAPES |= {"upshape": False, "normalfont": False, "rm": False}
TYPEWRITER = _names("tt ttfamily")
#: Commands that print nothing and take no argument.
SWITCHES = _names(
    "bf bfseries sc scshape sf sffamily rmfamily mdseries tiny scriptsize footnotesize small "
    "normalsize large Large LARGE huge Huge centering raggedright raggedleft noindent indent "
    "protect relax xspace sloppy hline toprule midrule bottomrule maketitle tableofcontents "
    "listoffigures listoftables frontmatter mainmatter backmatter appendix newpage clearpage "
    "cleardoublepage smallskip medskip bigskip vfill allowbreak nobreak newblock vin "
    "tightlist endhead endfirsthead endfoot endlastfoot - / @ !"
)
#: Commands that bring in another file, or name a bibliography's.
INCLUDES = _names("input include subfile subfileinclude import subimport")
BIBLIOGRAPHIES = _names("bibliography addbibresource addglobalbib addsectionbib nobibliography")
SPACES = _names("quad qquad enspace thinspace hfill hspace , ; :") | {" ", "\n", "\t"}
LINE_BREAKS = _names("\\ newline linebreak tabularnewline")
#: Commands whose argument may hold anything, and lies in braces or between two like characters,
#: with the number of arguments before it.
VERBATIM = {
    **dict.fromkeys(_names("verb Verb lstinline spverb url path nolinkurl doi"), 0),
    **dict.fromkeys(_names("mintinline mint"), 1),
}
STANDARD = frozenset(name for name, command in COMMANDS.items() if not command.guessed).union(
    *(SHAPES, TYPEWRITER, SWITCHES, INCLUDES, BIBLIOGRAPHIES, SPACES, LINE_BREAKS, VERBATIM),
    *(SYMBOLS, _names("begin end item par bibitem nocite selectlanguage")),
)


def _each(names: str, environment: Environment) -> dict[str, Environment]:
    return dict.fromkeys(names.split(), environment)


MATHS, SKIPPED, UNKNOWN = Environment("maths"), Environment("skip"), Environment(arguments=None)
_QUOTATION = Environment(kind="quotation", part="quotation")
_ENVIRONMENTS: dict[str, Environment] = {
    **_each(
        "center flushleft flushright figure table theorem lemma proof definition corollary "
        "proposition remark example small footnotesize landscape sloppypar document",
        Environment(),
    ),
    **_each("minipage multicols spacing subfigure", Environment(arguments=1)),
    **_each("quote quotation quoting displayquote epigraphs savequote", _QUOTATION),
    **_each("displaycquote foreigndisplayquote", Environment("prose", 1, "quotation", "quotation")),
    **_each("verse poem altverse stanza", Environment(kind="quotation", part="verse")),
    **_each("itemize description compactitem compactdesc", Environment(kind="item")),
    **_each("enumerate compactenum", Environment(kind="item", numbered=True)),
    **_each("tabular longtable tblr supertabular", Environment(arguments=1, kind="cell")),
    **_each("tabularx tabulary xltabular tabular*", Environment(arguments=2, kind="cell")),
    **_each("abstract abstracts", Environment(part="abstract")),
    **_each("titlepage titlingpage dedication", Environment(part="title-page")),
    **_each("acronym abbreviations", Environment(arguments=None, part="abbreviations")),
    **_each(
        "thebibliography references CSLReferences", Environment("prose", None, part="references")
    ),
    "otherlanguage": Environment(arguments=1),
    **{name: Environment(part=part_in(name)) for name in _LANGUAGES},
    **_each("math displaymath gather multline dmath dgroup empheq mathpar tikzcd CD xy", MATHS),
    **_each(
        "alltt comment tikzpicture picture pspicture algorithmic filecontents Shaded Highlighting "
        "prooftree forest circuitikz axis CCSXML Schunk Sinput Soutput knitrout code spec",
        SKIPPED,
    ),
}
#: Packages and authors name their own after the standard ones: IEEEeqnarray, pythoncode.
_MATHS_NAME = re.compile(r"equation|eqn|align(?:at|ed)?$|multline|matrix$", re.IGNORECASE)
_CODE_NAME = re.compile(r"verbatim|lstlisting|minted|code$|^code(?:block|listing)", re.IGNORECASE)


def environment_named(name: str) -> Environment:
    base = name.rstrip("*")
    if known := _ENVIRONMENTS.get(name) or _ENVIRONMENTS.get(base):
        return known
    return MATHS if _MATHS_NAME.search(base) else SKIPPED if _CODE_NAME.search(base) else UNKNOWN
