.PHONY: test-checkers

CHECKER_SETS ?= $(filter-out or-library,$(notdir $(patsubst %/results.csv,%,$(wildcard datasets/*/results.csv))))
CHECKER_EDGES ?= 20000
# The folder of the OR-Library's files, which are not bundled.
ORLIB ?= ../shared/reference/dcmst/orlib

# Each checker holds every certificate to the same row of results.csv, so if both pass, they agree.
test-checkers: program ## Run both checkers on the bundled certificates; CHECKER_SETS=NAME picks
	@tools/install-packages test
	@set -e; rm -rf $(BUILD)/checkers; mkdir -p $(BUILD)/checkers; manifests="$(CHECKER_SETS)"; \
	if [ -d "$(ORLIB)" ]; then \
	  cp -R "$(ORLIB)" $(BUILD)/checkers/files; \
	  cp datasets/or-library/manifest.yaml $(BUILD)/checkers/files; \
	  manifests="$$manifests $(BUILD)/checkers/files/manifest.yaml"; \
	else echo "skipped: or-library, whose files are not in ORLIB=$(ORLIB)"; fi; \
	for manifest in $$manifests; do \
	  folder=$(BUILD)/checkers/set; \
	  rm -rf $$folder; \
	  tools/build-bundled $(SPANSET) $$manifest -o $$folder -j $(JOBS); \
	  grep -q ^subset: $$folder/manifest.yaml || \
	    $(SPANSET) diff $$(sed -n 's/^name: //p' $$folder/manifest.yaml) $$folder; \
	  $(SPANSET) verify $$folder -j $(JOBS); \
	  $(PYTHON) -I src/present/publish/check.py $$folder --max-edges $(CHECKER_EDGES) -j $(JOBS); \
	done
