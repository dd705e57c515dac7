.PHONY: results

RESULT_SETS ?= $(notdir $(patsubst %/results.csv,%,$(wildcard datasets/*/results.csv)))
RESULT_SECONDS ?= 60

results: program ## Certify the bundled manifests and renew their records; RESULT_SETS=NAME picks
	@set -e; for name in $(RESULT_SETS); do \
	  $(SPANSET) build $$name -o "$(BUILD)/results/$$name"; \
	  $(SPANSET) certify "$(BUILD)/results/$$name" --time-limit $(RESULT_SECONDS); \
	  cp "$(BUILD)/results/$$name/results.csv" datasets/$$name/; \
	done
