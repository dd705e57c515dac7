.PHONY: site test-web images

SITE ?= $(BUILD)/site
SITE_SETS ?= $(basename $(notdir $(wildcard manifests/*.yaml)))

site: program ## Publish the bundled manifests as a static site in build/site; SITE_SETS=NAME picks
	@set -e; for name in $(SITE_SETS); do \
	  tools/build-bundled $(SPANSET) $$name -o "$(SITE)/$$name"; \
	  $(SPANSET) publish "$(SITE)/$$name" -o "$(SITE)/$$name.tar.gz"; \
	done
	$(SPANSET) report $(foreach name,$(SITE_SETS),"$(SITE)/$(name)") --to html -o "$(SITE)/index.html"

test-web: program ## Test the report in Chromium, and the archive's metadata with validators
	@tools/install-packages web
	@command -v npm >/dev/null || tools/install-packages npm
	cd tests/web && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
	cd tests/web && SPANSET=$(SPANSET) SCREENSHOTS=$(abspath $(BUILD))/screenshots npm test

images: program ## Draw the pictures in docs/images again
	$(SPANSET) generate type1 n=200 m=267 seed=3891 rng=original -o $(BUILD)/tree.col
	$(SPANSET) solve $(BUILD)/tree.col --problem mbv --certificate $(BUILD)/tree.cert
	$(SPANSET) draw $(BUILD)/tree.col --tree $(BUILD)/tree.cert -o docs/images/tree.svg
