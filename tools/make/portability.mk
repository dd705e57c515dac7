.PHONY: portability portability-quick

portability: ## Check every family's bytes across compilers, locales and processors
	@tools/install-packages build portability-quick portability
	@JOBS=$(JOBS) tests/portability/run $(BUILD)/portability

portability-quick: ## The same, with clang and a 32-bit build only
	@tools/install-packages build portability-quick
	@JOBS=$(JOBS) tests/portability/run $(BUILD)/portability --quick
