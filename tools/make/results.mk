.PHONY: results

RESULT_SETS ?= $(basename $(notdir $(wildcard manifests/*.yaml)))
RESULT_SECONDS ?= 60
# Results from elsewhere, as 'spanset merge' takes them, for one set; and who gave them.
FROM ?=
CREDIT ?=
export CREDIT

# Each set starts from its pack, and a result is only ever replaced by a better one.
results: program ## Work on the open tasks and renew the records; RESULT_SETS=NAME picks
	@set -e; for name in $(RESULT_SETS); do \
	  dataset="$(BUILD)/results/$$name"; \
	  $(SPANSET) build $$name -o "$$dataset"; \
	  $(if $(FROM),$(SPANSET) merge "$$dataset" $(FROM) $${CREDIT:+--credit "$$CREDIT"}, \
	    $(SPANSET) certify "$$dataset" --time-limit $(RESULT_SECONDS)); \
	  $(SPANSET) verify "$$dataset"; \
	  $(PYTHON) tools/renew_records.py "$$dataset" datasets/$$name; \
	done
