.PHONY: test-checkers

CHECKER_SETS ?= $(notdir $(patsubst %/results.csv,%,$(wildcard datasets/*/results.csv)))
CHECKER_EDGES ?= 20000

# Each checker holds every certificate to the same row of results.csv, so if both pass, they agree.
test-checkers: program ## Run both checkers on the bundled certificates; CHECKER_SETS=NAME picks
	@tools/install-packages test
	@set -e; for name in $(CHECKER_SETS); do \
	  folder="$(BUILD)/checkers/$$name"; \
	  rm -rf "$$folder"; \
	  $(SPANSET) build $$name -o "$$folder" -j $(JOBS); \
	  [ $$(wc -l <datasets/$$name/results.csv) = $$(cat "$$folder/results.csv" | wc -l) ] || \
	    { echo "$$name was built without some of its certificates" >&2; exit 1; }; \
	  $(SPANSET) verify "$$folder" -j $(JOBS); \
	  $(PYTHON) -I src/present/publish/check.py "$$folder" --max-edges $(CHECKER_EDGES) -j $(JOBS); \
	done
