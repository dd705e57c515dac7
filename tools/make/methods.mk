.PHONY: method-figures

method-figures: program ## Remake the tables of docs/methods.md; PAPERS=NAME picks
	$(PYTHON) tests/bench/method_figures.py --spanset $(SPANSET) --folder $(BUILD)/figures $(PAPERS)
