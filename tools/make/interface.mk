.PHONY: test-interface

test-interface: ## Compare the shared library's interface with release 1's, and run an old program
	@tools/install-packages build interface
	$(call compile,$(BUILD)/interface,spanset_shared,-DCMAKE_BUILD_TYPE=Debug)
	tests/interface/run $(BUILD)/interface
