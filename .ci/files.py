"""Run the awkward files of the evaluation, and fail if one comes out wrong.

python .ci/files.py ../shared
"""

import re
import subprocess
import sys
from pathlib import Path

#: Files that need a rule which is not written yet. Take each out when it passes.
STILL_TO_COME = {"is-is.txt"}


def main() -> int:
    script, ea = Path(sys.argv[1], "eval", "files.py"), Path(sys.executable).parent / "ea"
    command = [sys.executable, str(script), "--ea", f'"{ea}"']
    output = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=False).stdout
    print(output, end="")
    wrong = set(re.findall(r"^(\S+): ", output, re.MULTILINE))
    has_finished = output.rstrip().endswith("files are right")
    return 0 if has_finished and wrong <= STILL_TO_COME else 1


if __name__ == "__main__":
    sys.exit(main())
