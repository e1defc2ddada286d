VENV := .venv
PYTHON := $(VENV)/bin/python
QGIS_PACKAGES := qgis python3-qgis python3-venv python3-scipy python3-matplotlib fonts-dejavu-core
TEST_PACKAGES := chromium git poppler-utils xvfb xauth locales postgresql postgis postgresql-postgis
# For EPANET 2.3, which has no wheel for the Python of newer releases.
COMPILER_PACKAGES := g++ python3-dev swig
SOURCE := plugin algorithms maps core cli examples
SUITE := trixie
TESTS := tests
WINDOWS_TESTS := tests/core tests/plugin/test_command.py tests/plugin/test_installer.py

export QT_QPA_PLATFORM := offscreen

.PHONY: demo demo-tabriz test test-qgis test-windows pytest lint bench screenshots package wheel generated translations setup setup-test clean

demo: setup
	$(PYTHON) -m waterloss.examples.town_demo build/demo

demo-tabriz: setup
	$(PYTHON) -m waterloss.examples.demo build/tabriz

test: lint pytest

pytest: setup-test
	$(PYTHON) -m pytest $(TESTS) -n 2

# The tests on the QGIS of another Debian release: trixie has 3.40, forky 3.44.
test-qgis:
	scripts/in-debian.sh $(SUITE) scripts/system-packages.sh $(COMPILER_PACKAGES)
	scripts/in-debian.sh $(SUITE) make pytest TESTS="$(TESTS)"

# The command, the installer and tests/core on a Windows Python, under Wine. It needs micromamba.
test-windows:
	scripts/system-packages.sh wine wine64 python3-pip
	scripts/under-wine.sh $(VENV)/windows $(WINDOWS_TESTS)

lint: setup-test
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=$(VENV)/plugins $(PYTHON) -m mypy $(SOURCE:%=-p waterloss.%)
	$(PYTHON) -m bandit --quiet --recursive __init__.py __main__.py $(SOURCE)

bench: setup-test
	$(PYTHON) -m waterloss.benchmarks.speed $(JOBS)

screenshots: setup-test
	$(PYTHON) scripts/screenshots.py build/screenshots

package:
	python3 scripts/package.py dist

wheel: setup
	$(PYTHON) -m pip wheel --quiet --no-deps --wheel-dir dist .

# Files that are made from the code and committed. The seed fixes the order of XML attributes.
generated: setup
	QT_HASH_SEED=0 $(PYTHON) scripts/generate.py

translations: setup
	scripts/system-packages.sh qttools5-dev-tools
	$(PYTHON) scripts/translations.py $(NEW_LANGUAGE)

setup:
	scripts/system-packages.sh $(QGIS_PACKAGES)
	$(MAKE) --no-print-directory $(VENV)/ready

setup-test: setup
	scripts/system-packages.sh $(TEST_PACKAGES)
	$(MAKE) --no-print-directory $(VENV)/ready-test

$(VENV)/ready: requirements.txt requirements-engine.txt scripts/make-venv.sh
	scripts/make-venv.sh $(VENV)
	touch $@

$(VENV)/ready-test: requirements-dev.txt $(VENV)/ready
	scripts/make-venv.sh $(VENV) requirements-dev.txt
	touch $@

clean:
	rm -rf build dist $(VENV)
