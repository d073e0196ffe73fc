# Compiles the Rocq files. It needs only Rocq and make, so it also runs under other Rocq versions.
# The top Makefile calls it once the examples are generated, when their dependencies can be known.

BUILD ?= build
ROCQ_SECONDS ?= 600
ROCQ_KILOBYTES ?= 8000000
ifneq ($(shell command -v coqc),)
  COQC ?= coqc
  COQDEP ?= coqdep
else
  COQC ?= rocq compile
  COQDEP ?= rocq dep
endif

sources = $(if $(wildcard $1),$(sort $(shell find $(wildcard $1) -name '[!.]*.v')))
LIBRARY := $(call sources,coq-lib)
# Those of paper_style need modules in that style, which its tests generate.
EXAMPLES := $(filter-out examples/paper_style/%,$(call sources,$(BUILD)/examples examples))
TESTS := $(call sources,tests/rocq)
SOURCES := $(strip $(LIBRARY) $(EXAMPLES) $(TESTS))

binding = $(if $(wildcard $1),-Q $1 $2)
LOAD_PATH := -Q coq-lib CHP $(call binding,$(BUILD)/examples,Gen) \
  $(call binding,examples,Examples) $(call binding,tests/rocq,Tests)

.PHONY: library examples tests install FORCE
.DELETE_ON_ERROR:
library: $(LIBRARY:.v=.vo)
examples: $(EXAMPLES:.v=.vo)
tests: $(TESTS:.v=.vo)

USER_CONTRIB ?= $(shell $(COQC) -where)/user-contrib
install: library
	mkdir -p "$(DESTDIR)$(USER_CONTRIB)/CHP"
	tar -C coq-lib -cf - $(patsubst coq-lib/%,%,$(LIBRARY) $(LIBRARY:.v=.vo)) \
	  | tar -C "$(DESTDIR)$(USER_CONTRIB)/CHP" --no-same-owner -xf -
	@echo "Installed the library in $(DESTDIR)$(USER_CONTRIB)/CHP"

# The limit is on data, since OCaml 5 reserves far more address space than it uses.
%.vo: %.v
	@echo "ROCQ $<"
	@ulimit -d $(ROCQ_KILOBYTES) 2>/dev/null; \
	  timeout --foreground --verbose $(ROCQ_SECONDS) $(COQC) -q $(LOAD_PATH) $<

# The library's dependencies are kept apart: it builds while the examples are being generated.
ifeq ($(filter-out library install coq-lib/%,$(MAKECMDGOALS)),)
  DEPENDENCIES := $(BUILD)/library.d
  SOURCES := $(LIBRARY)
else
  DEPENDENCIES := $(BUILD)/rocq.d
endif

include $(DEPENDENCIES)
ifneq ($(SCANNED),$(SOURCES))
  $(DEPENDENCIES): FORCE
endif
# Never twice in a run, which a source dated in the future would cause.
ifndef MAKE_RESTARTS
$(DEPENDENCIES): $(SOURCES)
	@mkdir -p $(@D)
	@{ echo 'SCANNED := $(SOURCES)'; $(COQDEP) $(LOAD_PATH) $(SOURCES); } > $@.new
	@mv $@.new $@
endif
