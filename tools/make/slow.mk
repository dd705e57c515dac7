.PHONY: test-kills test-slow

test-kills: ## Kill each command that writes many files at KILLS (200) random moments
	@tools/install-packages build test
	$(call compile,$(BUILD),slow_kills)
	KILLS=$(KILLS) $(BUILD)/slow_kills

slow_tests = slow_bundled_sets slow_large_netgen slow_method_deadlines

test-slow: ## Rebuild every bundled set with its proofs, and the largest NETGEN networks; stop each method early
	@tools/install-packages build test
	$(call compile,$(BUILD),$(slow_tests))
	set -e; for name in $(slow_tests); do $(BUILD)/$$name; done
