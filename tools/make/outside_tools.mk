.PHONY: test-models test-latex test-slurm

test-models: ## Solve every exported model of many small graphs with CBC and GLPK
	@tools/install-packages build test
	$(call compile,$(BUILD),cli_model)
	SPANSET_MODEL_GRAPHS=20 $(BUILD)/cli_model

test-latex: ## Compile the report's LaTeX tables
	@tools/install-packages build test latex
	$(call compile,$(BUILD),slow_latex)
	$(BUILD)/slow_latex

test-slurm: ## Certify and run through a real one-node Slurm, started on loopback for the test
	@tools/install-packages build test slurm
	$(call compile,$(BUILD),slow_slurm)
	tools/with-slurm $(BUILD)/slow_slurm
