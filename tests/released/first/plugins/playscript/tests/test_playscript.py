import subprocess
import sys

import pytest
from ea_playscript import TIMES, strays

from editors_assistant.testing import check_examples, findings

PLAY = """\
ANN: We met on 9 June 2011, on 3 May 2012 and on July 5, 2013.
JOY: I sent an email, an email and an e-mail.
ANN: The Royal Air Force (RAF) flew. The RAF landed at 9 pm today.
JOY: Alas, the colour of Pearl Harbour fills me with weltschmerz.
"""


@pytest.mark.parametrize("more", [[], ["--disable-plugin", "house"]])
def test_a_play_is_read_checked_and_reported(tmp_path, more):
    (tmp_path / "play.script").write_text(PLAY)
    (tmp_path / "ea.yaml").write_text("rules: {playscript.*: on, playscript.times: {suffix: a.m.}}")
    command = [sys.executable, "-m", "editors_assistant", "check", "-f", "cues", "play.script"]
    ran = subprocess.run([*command, *more], cwd=tmp_path, capture_output=True, text=True)
    assert ran.returncode == 1, ran.stderr
    assert ran.stdout.splitlines() == [
        "1|playscript.strays|July 5, 2013|5 July 2013",
        "2|playscript.strays|e-mail|email",
        "3|playscript.letters|RAF|Royal Air Force",
        "3|playscript.times|9 pm|9 p.m.",
        "4|playscript.alas|Alas|Sadly",
        "4|playscript.words|colour|color",
        "4|playscript.words|weltschmerz",
    ]


def test_a_conflict_has_its_things_setting_and_counts():
    (found,) = findings(strays, "It rose 5%, then 6%, then 7 percent.")
    assert found.message == "percentages, form: 7 percent against 2 like 5%"


def test_a_house_rule_takes_another_id():
    check_examples(TIMES)
