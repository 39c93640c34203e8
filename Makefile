PYTHON ?= python3
BIN := .venv/bin

.PHONY: run site site-test test quick lint wheel hosting notebook bench fuzz pictures constraints

run: .venv/run-ready
	@$(BIN)/juggling $(ARGS)

# Writes the site. Name lessons like this: make site ARGS="week-1.md week-2.md"
site: .venv/publish-ready
	@$(BIN)/juggling publish site $(ARGS)

test: browser
	$(BIN)/pytest -n 2 --dist worksteal

quick: .venv/dev-ready
	$(BIN)/pytest -n 2 -m "not browser"

lint: .venv/dev-ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/python -m tests.declarations
	DENO_NO_UPDATE_CHECK=1 $(BIN)/deno check --no-remote --no-npm $$(find juggling -name "*.js")

# Installs the built wheel, and this repository by its git URL, and opens each in a browser.
wheel: browser
	$(BIN)/pytest tests/installed

# Needs nginx, Firefox, WebKitGTK's driver and Xvfb. .ci/run names their Debian packages.
hosting: browser
	$(BIN)/pytest tests/hosting

# Runs the example notebook in a real JupyterLab, in a browser.
notebook: browser
	$(BIN)/pytest tests/notebook

# Opens a published site from a plain file server. It needs the browsers that `hosting` does.
site-test: browser
	$(BIN)/pytest tests/site

bench: browser
	$(BIN)/python -m tests.benchmarks $(ARGS)

fuzz: .venv/dev-ready
	$(BIN)/pytest -n 2 tests/test_fuzz.py --hypothesis-profile=long

pictures: browser
	$(BIN)/python -m tests.browser.pictures

# No NumPy has wheels for both Python 3.11 and 3.15, so on 3.15 pip chooses it.
constraints: .venv/dev-ready
	{ echo "# The tested versions, written by 'make constraints'."; \
	  $(BIN)/pip list --format=freeze --exclude juggling --exclude pip --exclude setuptools \
	  | sed 's/^numpy==.*/&; python_version < "3.15"/'; \
	} > constraints.txt

.PHONY: browser
browser: .venv/dev-ready
	@$(BIN)/python -m tests.browser.chromium

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("Python 3.11 or later is needed." if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/run-ready: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	@touch $@

.venv/publish-ready: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[publish]'
	@touch $@ .venv/run-ready

.venv/dev-ready: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	@touch $@ .venv/run-ready
