# `make` generates a module from each spec in specs/, has Rocq verify it, and compiles theories/.
# `make _CoqProject` writes the load path for your editor.

-include local.mk
COCOGEN ?= cocogen
COQC ?= $(if $(shell command -v coqc),coqc,rocq compile)
COQDEP ?= $(if $(shell command -v coqc),coqdep,rocq dep)

SPECS := $(wildcard specs/*.yaml specs/*.yml specs/*.xml)
THEORIES := $(wildcard theories/*.v)
LOAD_PATH := $(shell $(COCOGEN) flags) -Q generated Gen -Q theories Project

.PHONY: all theories clean
.DELETE_ON_ERROR:

# `verify` skips what is up to date. The second make then knows what the theories depend on.
all:
	@$(COCOGEN) verify $(SPECS) -o generated
	@$(if $(THEORIES),$(COQDEP) $(LOAD_PATH) $(THEORIES)) > generated/theories.d
	@$(MAKE) --no-print-directory theories

theories: $(THEORIES:.v=.vo)
	@:

theories/%.vo: theories/%.v
	$(COQC) $(LOAD_PATH) $<

ifeq ($(MAKECMDGOALS),theories)
include generated/theories.d
endif

_CoqProject: Makefile
	printf '%s "%s" %s\n' $(LOAD_PATH) > $@

clean:
	rm -rf generated theories/*.vo theories/*.vo[ks] theories/*.glob theories/.*.aux
