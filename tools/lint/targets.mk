# SPDX-License-Identifier: GPL-2.0-only

.PHONY: lint build-matrix test-lint

CI_TARGETS += test-lint
export FILES CHECKS

lint: ## Run checkpatch, sparse, W=1, kernel-doc, dt-schema and more [FILES= CHECKS=]
	@tools/lint/lint

build-matrix: ## Build without a warning for each kernel and configuration [KERNELS=]
	@tools/lint/matrix $(KERNELS)

test-lint: ## Show that each check of "make lint" can fail
	@tools/lint/selftest
