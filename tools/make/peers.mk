.PHONY: test-peers

test-peers: program ## Exchange graph files with NetworkX, igraph, nauty and others, and compare flows
	@tools/install-packages peers
	$(PYTHON) tests/peers/agreement.py $(SPANSET)
	$(PYTHON) -B tests/peers/flow_optima.py $(SPANSET)
