PYTHON ?= python3
# A change to any of these needs the package installed, and its chart compiled, again.
BUILD := pyproject.toml setup.py $(wildcard editors_assistant/*/*.pyx editors_assistant/*/*.h)

.PHONY: demo test lint clean

# Status 1 means that there are findings, and the sample is written to have some.
demo: .venv-demo/installed
	.venv-demo/bin/ea check --rulebase examples/house.yaml examples/manuscript.txt || test $$? -eq 1

test: .venv/installed
	.venv/bin/pytest -q

lint: .venv/lint-installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

clean:
	rm -rf .venv .venv-demo build dist *.egg-info editors_assistant/*/*.so

.venv-demo/installed: $(BUILD)
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/pip install --quiet --editable .
	touch $@

.venv/installed: $(BUILD)
	$(PYTHON) -m venv .venv
	.venv/bin/pip install --quiet --editable '.[test,thorough]'
	touch $@

.venv/lint-installed: .venv/installed
	.venv/bin/pip install --quiet --editable '.[test,thorough,lint]'
	touch $@
