.PHONY: portability

portability: ## Check every family's bytes across compilers, locales and processors
	@tools/install-packages build clang portability
	@JOBS=$(JOBS) tests/portability/run $(BUILD)/portability
