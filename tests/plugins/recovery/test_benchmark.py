import subprocess
import sys
from pathlib import Path


def test_the_benchmark_prints_both_tables_and_the_methods_agree_on_the_solutions():
    command = [sys.executable, "-m", "tools.recovery_benchmark", "--sentences", "1"]
    root = Path(__file__).parents[3]
    out = subprocess.run(command, cwd=root, capture_output=True, text=True, check=True).stdout
    rows = [line.split("|") for line in out.splitlines() if " word |" in line]
    solutions = [float(row[5]) for row in rows]
    assert len(solutions) == 30
    assert solutions[:15] == solutions[15:]
    assert min(solutions) >= 1
