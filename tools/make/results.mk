.PHONY: results

RESULT_SETS ?= $(basename $(notdir $(wildcard manifests/*.yaml)))
RESULT_SECONDS ?= 60
# Results from elsewhere, as 'spanset merge' takes them, for one set; and who gave them.
FROM ?=
CREDIT ?=
export CREDIT

# Each set starts from its pack, and a result is only ever replaced by a better one. Of a set of
# gigabytes it takes only the smallest instances; tools/renew_records.py says how to renew the rest.
results: program ## Work on the open tasks and renew the records; RESULT_SETS=NAME picks
	@set -e; for name in $(RESULT_SETS); do \
	  dataset="$(BUILD)/results/$$name"; \
	  tools/build-bundled $(SPANSET) $$name -o "$$dataset"; \
	  $(if $(FROM),$(SPANSET) merge "$$dataset" $(FROM) $${CREDIT:+--credit "$$CREDIT"}, \
	    $(SPANSET) certify "$$dataset" --time-limit $(RESULT_SECONDS)); \
	  $(SPANSET) verify "$$dataset"; \
	  $(PYTHON) tools/renew_records.py "$$dataset" datasets/$$name; \
	done
