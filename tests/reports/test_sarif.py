import io
import json
import re
from dataclasses import replace

from editors_assistant import Checker
from editors_assistant.reports import sarif


def run_of(ea, *arguments):
    log = json.loads(ea("check", "--format", "sarif", *arguments).out)
    assert log["version"] == "2.1.0"
    (run,) = log["runs"]
    return run


def test_a_consumer_can_place_and_apply_a_fix(ea, write, house):
    text = "Title\r\n\r\n😀 Send an e-mail."
    run = run_of(ea, "-r", house, write("my book/é#1.txt", text.encode()))
    (result,) = run["results"]
    assert run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == result["ruleId"]
    (change,) = result["fixes"][0]["artifactChanges"]
    assert change["artifactLocation"] == {"uri": "my%20book/%C3%A9%231.txt"}
    assert run["columnKind"] == "unicodeCodePoints"
    (edit,) = change["replacements"]
    region = edit["deletedRegion"]
    line = re.split("|".join(run["newlineSequences"]), text)[region["startLine"] - 1]
    before, after = line[: region["startColumn"] - 1], line[region["endColumn"] - 1 :]
    assert before + edit["insertedContent"]["text"] + after == "😀 Send an email."


def test_a_message_holds_no_placeholder_or_link(ea, write):
    rule = "{kind: banned, phrases: very, severity: suggestion, message: 'See {0} [here](1).'}"
    house = write("house.yaml", f"rules:\n  press.very: {rule}")
    (result,) = run_of(ea, "-r", house, write("a.txt", "It is very old."))["results"]
    assert (result["level"], result["message"]["text"]) == ("note", r"See {{0}} \[here\](1).")


def test_fingerprints_differ_and_survive_an_edit_elsewhere(ea, write, house):
    def fingerprints(text):
        results = run_of(ea, "-r", house, write("a.txt", text))["results"]
        return [result["partialFingerprints"]["context/v1"] for result in results]

    before = fingerprints("Send an e-mail.\n\n" * 2)
    assert len(set(before)) == 2
    assert fingerprints("A new start.\n\n" + "Send an e-mail.\n\n" * 2) == before


def test_github_can_place_and_follow_a_finding_in_word(house):
    checked = Checker(house).check_text("Send an e-mail.")
    (file,), (finding,) = checked.files, checked.findings
    finding = replace(finding, block=replace(finding.block, place="paragraph 3"))
    stream = io.StringIO()
    sarif.write(replace(checked, files=[replace(file, findings=[finding])]), stream)
    (result,) = json.loads(stream.getvalue())["runs"][0]["results"]
    (location,) = result["locations"]
    assert location["physicalLocation"]["region"]["startLine"] == 1
    assert location["logicalLocations"] == [{"name": "paragraph 3"}] and "fixes" not in result
    fingerprints = result["partialFingerprints"]
    assert fingerprints["primaryLocationLineHash"] == fingerprints["context/v1"]


def test_an_incomplete_check_says_so(ea, house):
    (invocation,) = run_of(ea, "-r", house, "gone.txt")["invocations"]
    assert not invocation["executionSuccessful"]
    assert "gone.txt" in invocation["toolExecutionNotifications"][0]["message"]["text"]
