"""However the rules fire, corrections leave every piece of markup as it was typed."""

import random

import pytest

#: Words that the house style corrects, and so bait wherever they stand inside markup.
BAIT = "colour 'gray' 10-12 -- e-mail"
PROSE = ["the colour", "is 'so' near", 'a "grey" sea', "on 10-12 May", "it -- too", "waits ... now"]
#: Each is the markup before some prose and the markup after it, or else holds no prose.
INLINE = {
    "md": [
        f"`{BAIT}`",
        "$colour' - 1$",
        "[@colour, pp. 10-12]",
        "@fig-colour",
        "\\@ref(tab:colour)",
        f'![a](colour.png){{fig-alt="{BAIT}"}}',
        f"<!-- {BAIT} -->",
        f"~~{BAIT}~~",
        "{{< var colour >}}",
        "10^6^",
        ("[", f']{{.colour title="{BAIT}"}}'),
        ("[", f'](a/colour--b "{BAIT}")'),
        ("**", "**"),
        ("now^[", "]"),
        (f'<b title="{BAIT}">', "</b>"),
    ],
    "tex": [
        f"\\verb|{BAIT}|",
        f"\\mintinline{{c}}{{{BAIT}}}",
        f"{{\\tt {BAIT}}}",
        f"\\unknown{{the {BAIT} is here}}",
        "$colour'' - 1$",
        "\\be colour'' \\ee",
        "\\cite [pp. 10-12] {colour}",
        "\\ref {colour}",
        "\\ldots",
        "\\LaTeX",
        f"% {BAIT}\n",
        "10\\textsuperscript{6}",
        "10$^6$",
        ("\\emph {", "}"),
        ("\\textcolor{grey}{", "}"),
        ("\\href{a/colour--b}{", "}"),
        ("now\\footnote{", "}"),
    ],
    "html": [
        f"<code>{BAIT}</code>",
        f"<del>{BAIT}</del>",
        f"<!-- {BAIT} -->",
        f'<img alt="{BAIT}">',
        f"<span lang=fr>{BAIT}</span>",
        "10<sup>6</sup>",
        "&lt;",
        (f'<a href="colour" title="{BAIT}">', "</a>"),
        ("<em>", "</em>"),
    ],
}
BLOCK = {
    "md": [
        ("", f'\n{{: title="{BAIT}"}}'),
        ("A.  ", ""),
        ("# ", " {#colour}"),
        (f'::: {{title="{BAIT}"}}\n', "\n:::"),
        ("Hue      Use\n-------  -----\ncolour   walls\n\n", ""),
        ("+--------+\n| colour |\n+--------+\n\n", ""),
        (f"```\n{BAIT}\n```\n", ""),
    ],
    "tex": [
        ("", "\\label {colour}"),
        ("\\begin {itemize}[colour]\\item ", "\\end{itemize}"),
        (f"\\begin{{IEEEeqnarray}}{{c}}{BAIT}\\end{{IEEEeqnarray}}\n", ""),
        (f"The ${BAIT}\n\n", ""),
    ],
    "html": [('<p class="colour">', "</p>"), (f"<pre>{BAIT}</pre><li>", "</li>")],
}


def pieces(extension, chance):
    """Pairs of some source and whether it is markup."""
    for _ in range(40):
        opening, closing = chance.choice(BLOCK[extension])
        yield from [(opening, True), ("Then", False)]
        for _ in range(4):
            inline, words = chance.choice(INLINE[extension]), chance.choice(PROSE)
            if isinstance(inline, str):
                yield from [(" ", False), (inline, True), (f" {words}", False)]
            else:
                yield from [(" ", False), (inline[0], True), (words, False), (inline[1], True)]
        yield from [(" ends.", False), (closing, True), ("\n\n", True)]


@pytest.mark.parametrize("rulebase", ["chicago", "oxford"])
@pytest.mark.parametrize("extension", INLINE)
def test_fixes_never_alter_markup(ea, write, tmp_path, extension, rulebase):
    made = list(pieces(extension, random.Random(rulebase)))
    source = "".join(text for text, _ in made)
    ea("fix", "-r", rulebase, "--select", "house", write(f"a.{extension}", source))
    fixed = (tmp_path / f"a.{extension}").read_text(encoding="utf-8")
    assert fixed != source
    at = 0
    for markup in (text for text, is_markup in made if is_markup):
        assert markup in fixed[at : at + len(markup) + 60], fixed[at : at + 200]
        at = fixed.index(markup, at) + len(markup)
    assert "\\ldotsi" not in fixed and "ten" not in fixed
