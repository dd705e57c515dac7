# Short cuts around CMake. Each installs the Debian packages that it needs. Try `make help`.

BUILD ?= build
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
# More for CMake, as in CMAKE_OPTIONS=-DCMAKE_C_COMPILER=clang.
CMAKE_OPTIONS ?=
# Debian's own, which sees Debian's Python packages.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
SPANSET = $(abspath $(BUILD))/spanset

# $(call compile,FOLDER,TARGETS,CMAKE OPTIONS)
compile = @JOBS=$(JOBS) tools/compile $(1) "$(2)" $(3) $(CMAKE_OPTIONS)
# $(call run_tests,FOLDER,CTEST OPTIONS)
run_tests = cd $(1) && ctest --parallel $(JOBS) --output-on-failure $(2)

MAKEFLAGS += --no-print-directory
.NOTPARALLEL:
.PHONY: program demo test test-package lint format install deb clean help

program: ## Build the command, build/spanset
	@tools/install-packages build
	$(call compile,$(BUILD),spanset)

demo: program ## Build, certify and verify the demo dataset, and print its optima
	$(SPANSET) build demo --no-proofs -o $(BUILD)/demo
	$(SPANSET) certify $(BUILD)/demo
	$(SPANSET) verify $(BUILD)/demo
	$(SPANSET) report $(BUILD)/demo

test: ## Run the tests
	@tools/install-packages build test
	$(call compile,$(BUILD),all)
	$(call run_tests,$(BUILD))
	@grep -h '^skipped: ' $(BUILD)/Testing/Temporary/LastTest.log | sort -u

test-package: deb ## Use the Debian package, and a fresh clone installed to a prefix
	@tools/install-packages test
	$(call compile,$(BUILD),slow_package)
	$(BUILD)/slow_package

lint: ## Check layout, types and the static analyser's findings
	@tools/install-packages build test lint
	@JOBS=$(JOBS) BUILD=$(BUILD) tools/lint

format: ## Lay out the C and Python files
	@tools/install-packages lint
	@tools/lint --format

install: ## Install under PREFIX, /usr/local unless given
	@tools/install-packages build
	$(call compile,$(BUILD),installable)
	cmake --install $(BUILD) --prefix "$(PREFIX:~/%=$(HOME)/%)"

deb: ## Make a Debian package in build/
	@tools/install-packages build deb
	$(call compile,$(BUILD),installable,-DSPANSET_QUICK_START=OFF)
	cd $(BUILD) && cpack
	$(call compile,$(BUILD),,-USPANSET_QUICK_START)

clean: ## Remove what was built
	rm -rf $(BUILD)

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z][a-z0-9-]*:.*## / {printf "  make %-18s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

include $(sort $(wildcard tools/make/*.mk))
