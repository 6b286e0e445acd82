PYTHON ?= python3
BIN := .venv/bin

.PHONY: serve test test-clients lint benchmark docs/coverage.md

serve: .venv/runnable
	$(BIN)/mockop serve

test: .venv/installed
	$(BIN)/pytest --numprocesses auto

test-clients: .venv/installed
	$(BIN)/pytest --numprocesses auto --dist loadfile tests/clients

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/installed
	$(BIN)/python -m benchmarks

docs/coverage.md: .venv/installed
	$(BIN)/python scripts/coverage_page.py > $@

.venv/runnable: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed: .venv/runnable
	$(BIN)/pip install --quiet --editable '.[test,lint]'
	touch $@
