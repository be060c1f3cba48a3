def annotations(ea, *arguments):
    return ea("check", "--format", "github", *arguments).out.splitlines()


def test_a_finding_is_annotated_on_its_words(ea, write, house, tmp_path):
    write("ch/a.txt", "Send an e-mail.")
    assert annotations(ea, "-r", house, tmp_path / "ch/a.txt") == [
        "::warning file=ch/a.txt,line=1,endLine=1,col=9,endColumn=14,title=press.terms"
        "::House style prefers “email” to “e-mail”. → “email”"
    ]


def test_names_and_messages_cannot_start_another_command(ea, write):
    rule = r'{kind: regex, pattern: "web site", severity: suggestion, message: "100%\n::error::x"}'
    house = write("house.yaml", f"rules:\n  press.site: {rule}")
    assert annotations(ea, "-r", house, write("a,b%.md", "See our web\nsite now.")) == [
        "::notice file=a%2Cb%25.md,line=1,endLine=2,title=press.site::100%25%0A::error::x"
    ]


def test_an_incomplete_check_is_annotated(ea, house):
    (line,) = annotations(ea, "-r", house, "gone.txt")
    assert line == "::error title=The check is incomplete::gone.txt does not exist."
