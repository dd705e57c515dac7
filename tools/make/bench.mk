.PHONY: bench

bench: program ## Measure speed and memory beside peers; PARTS=NAME picks, QUICK=1 shrinks
	@tools/install-packages bench
	$(PYTHON) tests/bench/main.py --spanset $(SPANSET) $(if $(QUICK),--quick) $(PARTS)
