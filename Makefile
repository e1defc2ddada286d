VENV := .venv
PYTHON := $(VENV)/bin/python
QGIS_PACKAGES := qgis python3-qgis python3-venv python3-scipy python3-matplotlib fonts-dejavu-core
TEST_PACKAGES := xvfb xauth locales postgresql postgis postgresql-postgis
SOURCE := plugin algorithms maps core examples

export QT_QPA_PLATFORM := offscreen

.PHONY: demo test lint setup setup-test clean

demo: setup
	$(PYTHON) -m waterloss.examples.demo build/demo

test: lint
	$(PYTHON) -m pytest tests -n 2

lint: setup-test
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=$(VENV)/plugins $(PYTHON) -m mypy $(SOURCE:%=-p waterloss.%)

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
