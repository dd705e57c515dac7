.PHONY: test-asan test-tsan test-threads test-faults fuzz

FUZZ_SECONDS ?= 300
SCENARIO ?= *
instrumented = -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS_DEBUG="-O1 -g1" -DSPANSET_SANITIZE=$(1)
address_checks = address,undefined,float-cast-overflow

test-asan: ## Run the tests under AddressSanitizer and UndefinedBehaviorSanitizer
	@tools/install-packages build test
	$(call compile,$(BUILD)/asan,all,$(call instrumented,$(address_checks)))
	$(call run_tests,$(BUILD)/asan)

test-tsan: ## Run the tests under ThreadSanitizer
	@tools/install-packages build test
	$(call compile,$(BUILD)/tsan,all,$(call instrumented,thread))
	$(call run_tests,$(BUILD)/tsan)

threaded_tests = test_pool test_output cli_threads

test-threads: ## Run only the tests of threaded code under ThreadSanitizer
	@tools/install-packages build test
	$(call compile,$(BUILD)/tsan,$(threaded_tests),$(call instrumented,thread))
	$(call run_tests,$(BUILD)/tsan,-R "^($$(echo $(threaded_tests) | tr ' ' '|'))\$$")

test-faults: ## Fail each allocation, read and write of each command in turn; SCENARIO=NAME picks
	@tools/install-packages build test
	$(call compile,$(BUILD),faults)
	$(BUILD)/faults '$(SCENARIO)'

fuzz: ## Fuzz each reader for FUZZ_SECONDS (300); TARGETS=NAME picks
	@tools/install-packages build test clang
	$(call compile,$(BUILD)/fuzz,fuzzers,-DCMAKE_C_COMPILER=clang -DSPANSET_FUZZ=ON \
	  $(call instrumented,$(address_checks)))
	@JOBS=$(JOBS) tools/fuzz $(BUILD)/fuzz $(FUZZ_SECONDS) $(TARGETS)
