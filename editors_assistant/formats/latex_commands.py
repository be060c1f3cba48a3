"""What LaTeX's common commands and environments mean for the prose. Others are opaque."""

from __future__ import annotations

from ..document import BlockKind


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


HEADINGS = {
    "part": 1,
    "chapter": 1,
    "title": 1,
    "section": 2,
    "frametitle": 2,
    "subsection": 3,
    "subsubsection": 4,
    "paragraph": 5,
    "subparagraph": 6,
}
#: Commands whose argument is a block apart from the sentence that they stand in.
NOTES = _names("footnote footnotetext endnote marginpar sidenote thanks caption")
ITALIC = _names("emph textit textsl")
QUOTING = _names("enquote textquote")
#: Commands whose last argument is prose, with the number of arguments before it.
WRAPPERS = {
    **dict.fromkeys(
        _names(
            "textbf textsc textrm textsf textup textmd textnormal underline uline mbox fbox text "
            "hyperref centerline hl"
        ),
        0,
    ),
    **dict.fromkeys(_names("textcolor colorbox href hyperlink hypertarget parbox raisebox"), 1),
    **dict.fromkeys(_names("multicolumn multirow resizebox"), 2),
}
#: Switches that last to the end of the group: to italics (True) or from them.
SHAPES = {"em": True, "it": True, "itshape": True, "sl": True, "slshape": True}
SHAPES |= {"upshape": False, "normalfont": False, "rm": False}
#: Commands that print nothing and take no argument.
SWITCHES = _names(
    "bf bfseries sc scshape sf sffamily rmfamily mdseries tiny scriptsize footnotesize small "
    "normalsize large Large LARGE huge Huge centering raggedright raggedleft noindent indent "
    "protect relax xspace sloppy hline toprule midrule bottomrule maketitle tableofcontents "
    "listoffigures listoftables frontmatter mainmatter backmatter appendix newpage clearpage "
    "cleardoublepage smallskip medskip bigskip vfill allowbreak nobreak "
    "tightlist endhead endfirsthead endfoot endlastfoot - / @ !"
)
#: Commands that print nothing in the sentence, whatever their arguments.
SILENT = _names(
    "label index glossary vspace nocite pagebreak nopagebreak color cline cmidrule footnotemark "
    "setlength addtolength setcounter addtocounter addcontentsline markboth markright pagestyle "
    "thispagestyle bibliography bibliographystyle printbibliography usepackage documentclass "
    "includegraphics includeonly todo author date selectlanguage newtheorem"
)
#: Commands that bring in another file.
INCLUDES = _names("input include subfile subfileinclude import subimport")
DEFINITIONS = _names(
    "newcommand renewcommand providecommand newenvironment renewenvironment def gdef edef let "
    "DeclareMathOperator NewDocumentCommand DeclareRobustCommand"
)
SPACES = _names("quad qquad enspace thinspace hfill hspace newline linebreak , ; :") | {
    " ",
    "\n",
    "\t",
}
#: Commands whose argument lies between any two like characters, and may hold anything.
VERBATIM = _names("verb lstinline")
#: Commands in whose argument a per cent sign starts no comment.
ADDRESSES = _names("url href path nolinkurl doi")
ACCENTS = _names("' ` ^ \" ~ = . c v u H r k d b")
LETTERS = _names("ss ae AE oe OE o O aa AA l L i j")
SYMBOLS = {
    **{mark: mark for mark in "&%$#_{}"},
    **dict.fromkeys(("ldots", "dots", "textellipsis"), "…"),
    "textendash": "–",
    "textemdash": "—",
    "textquoteleft": "‘",
    "textquoteright": "’",
    "textquotesingle": "'",
    "textquotedblleft": "“",
    "textquotedblright": "”",
    "textbackslash": "\\",
    "textasciitilde": "~",
    "textasciicircum": "^",
    "textless": "<",
    "textgreater": ">",
    "textbar": "|",
    "textdegree": "°",
    "pounds": "£",
    "euro": "€",
    "copyright": "©",
    "S": "§",
    "slash": "/",
}

ENVIRONMENTS: dict[str, BlockKind] = {
    **dict.fromkeys(_names("quote quotation verse displayquote"), "quotation"),
    **dict.fromkeys(_names("itemize enumerate description compactitem compactenum"), "item"),
    **dict.fromkeys(_names("tabular tabularx tabulary longtable tblr"), "cell"),
}
#: Environments that stand in a sentence as one opaque word.
MATHS = _names(
    "math displaymath equation align alignat flalign gather multline eqnarray subequations dmath"
)
#: Environments that hold no prose.
SKIPPED = _names(
    "verbatim Verbatim lstlisting minted alltt comment tikzpicture picture pspicture algorithmic "
    "filecontents thebibliography otherlanguage Shaded Highlighting"
)
