.PHONY: test-peers

test-peers: program ## Exchange graph files with NetworkX, igraph, SciPy, nauty, METIS and others
	@tools/install-packages peers
	$(PYTHON) tests/peers/agreement.py $(SPANSET)
