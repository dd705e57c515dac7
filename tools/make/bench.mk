.PHONY: bench

# PARTS=NAME picks, QUICK=1 shrinks, and BASELINE=path/to/spanset compares with another build.
bench: ## Measure speed and memory beside peers; takes PARTS, QUICK and BASELINE
	@tools/install-packages build bench
	$(call compile,$(BUILD),spanset,-DCMAKE_BUILD_TYPE=Release -DSPANSET_ASSERTIONS=OFF)
	$(PYTHON) tests/bench/main.py --spanset $(SPANSET) $(if $(QUICK),--quick) \
	  $(if $(BASELINE),--baseline "$(BASELINE)") $(PARTS)
