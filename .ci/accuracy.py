"""Run the scorer, and fail if a figure is clearly worse than the one in docs/accuracy.md.

python .ci/accuracy.py ../shared
"""

import json
import re
import subprocess
import sys
from pathlib import Path

#: A row of the table: `set` `figure`, then what was reached.
ROW = re.compile(r"^\| `(\w+)` `([\w-]+)` \| ([\d.]+) \|", re.MULTILINE)


def is_worse(name: str, figure: str, reached: float, now: float) -> bool:
    """Another processor's arithmetic tips a few close calls, and a small set feels each one."""
    if name == "clean":
        return now > reached * 1.15 + 0.05
    if name == "planted" and figure != "mean_fixed":
        return now < reached - 5
    return now < reached - (3 if figure.startswith("precision") else 1)


def main() -> int:
    manual = Path(__file__).parent.parent / "docs" / "accuracy.md"
    rows = ROW.findall(manual.read_text(encoding="utf-8"))
    scorer, ea = Path(sys.argv[1], "eval", "score.py"), Path(sys.executable).parent / "ea"
    output = subprocess.check_output([sys.executable, scorer, "--json", "--ea", f'"{ea}"'])
    scores, fallen = json.loads(output), 0
    for name, figure, reached in rows:
        now = scores[name][figure]
        worse = is_worse(name, figure, float(reached), now)
        fallen += worse
        print(f"{name} {figure}: {now:.2f}, reached {reached}{'  FALLEN' * worse}")
    return 1 if fallen or not rows else 0


if __name__ == "__main__":
    sys.exit(main())
