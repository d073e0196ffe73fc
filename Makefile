# make               the program and the library; generates the examples and has Rocq verify them
# make engine        build/cocogen
# make library       the Rocq library; `make coq-lib/Level/Space.vo` compiles one file
# make examples      generates the examples' modules into build/examples
# make test          every test; or test-unit, test-rocq, test-integration, or unit_<stage>
# make test-messages the file tests of messages; refresh-messages rewrites what they expect
# make test-versions the library and the examples on two newer Rocq versions; needs root
# make bench         the benchmarks; ROWS='...' picks some
# make fuzz          the fuzz target under the sanitizers, for FUZZ_SECONDS; needs Clang
# make install       into PREFIX, or with install-library into Rocq's own user-contrib
# make package       a .deb in build/
# make lint          the formatter's check and the linters
# make setup GOAL    installs the Debian packages that are missing, then makes GOAL
#
# BUILD_TYPE=None compiles quickly and without optimisation. The choice is remembered.

MAKEFLAGS += --no-print-directory --no-builtin-rules
BUILD ?= build
PREFIX ?= /usr/local
PYTHON ?= /usr/bin/python3

ifneq ($(filter setup,$(MAKECMDGOALS)),)

# The other goals wait in a second make, which sees the tools that setup installed.
LATER := $(filter-out setup,$(MAKECMDGOALS))
.PHONY: $(MAKECMDGOALS) after-setup
setup:
	@scripts/setup $(LATER)
$(LATER): after-setup
	@:
after-setup: setup
	@$(MAKE) $(LATER)

else

.PHONY: all engine library examples verify test test-unit test-rocq test-integration lint clean \
  test-versions bench install install-library package rocq-files FORCE
.DELETE_ON_ERROR:
all: verify

ROCQ_MAKE = -s -f scripts/rocq.mk BUILD=$(BUILD)
files = $(if $(wildcard $1),$(sort $(shell find $(wildcard $1) $2)))

CMAKE_CACHE := $(BUILD)/CMakeCache.txt
$(CMAKE_CACHE):
	cmake -S . -B $(BUILD) $(if $(BUILD_TYPE),-DCMAKE_BUILD_TYPE=$(BUILD_TYPE)) $(CMAKE_FLAGS) \
	  || { rm -f $@; exit 1; }
ifdef BUILD_TYPE
ifeq ($(shell grep -s '^CMAKE_BUILD_TYPE:.*=$(BUILD_TYPE)$$' $(CMAKE_CACHE)),)
$(CMAKE_CACHE): FORCE
endif
endif

# Folders are prerequisites too, since removing a file changes nothing else.
engine: $(BUILD)/cocogen
$(BUILD)/cocogen: $(CMAKE_CACHE) CMakeLists.txt $(call files,generator templates cmake)
	+@cmake --build $(BUILD)
	@touch -c $@

library:
	@$(MAKE) $(ROCQ_MAKE) library

ROCQ_GOALS := $(filter %.vo,$(MAKECMDGOALS))
.PHONY: $(ROCQ_GOALS)
$(ROCQ_GOALS): rocq-files
	@:
rocq-files:
	@$(MAKE) $(ROCQ_MAKE) $(ROCQ_GOALS)

# A module whose text is unchanged keeps its date, so Rocq checks only what a change reaches.
EXAMPLE_SPECS ?= $(call files,examples,-name '*.yaml' -o -name '*.xml') $(wildcard specs/*.yaml)
examples: $(BUILD)/examples.stamp
$(BUILD)/examples.stamp: $(BUILD)/cocogen $(EXAMPLE_SPECS) $(wildcard specs/*.yaml)
	@scripts/generate-examples $(BUILD) $(EXAMPLE_SPECS)
	@echo $(EXAMPLE_SPECS) > $@
ifneq ($(file < $(BUILD)/examples.stamp),$(strip $(EXAMPLE_SPECS)))
$(BUILD)/examples.stamp: FORCE
else ifeq ($(wildcard $(BUILD)/examples/*.v),)
$(BUILD)/examples.stamp: FORCE
endif

verify: library examples
	@$(MAKE) $(ROCQ_MAKE) examples

test: test-unit test-rocq test-integration

test-unit: engine
	+@cmake --build $(BUILD) --target unit_tests
	ctest --test-dir $(BUILD) --output-on-failure

# Building the engine first has CMake notice a new folder of tests.
unit_%: $(CMAKE_CACHE) FORCE
	+@cmake --build $(BUILD) --target cocogen_engine
	+@cmake --build $(BUILD) --target $@
	$(BUILD)/$@

test-rocq: verify
	@$(MAKE) $(ROCQ_MAKE) tests

test-integration: verify
	COCOGEN=$(abspath $(BUILD))/cocogen $(PYTHON) -m pytest -q tests $(PYTEST_FLAGS)

.PHONY: test-messages refresh-messages
refresh-messages: export REFRESH_MESSAGES = 1
test-messages refresh-messages: engine library
	COCOGEN=$(abspath $(BUILD))/cocogen $(PYTHON) -m pytest -q tests/diagnostics \
	  tests/integration/test_generated_text.py::test_a_small_module_is_as_expected -k '$(CASES)'

test-versions: examples
	scripts/test-versions $(BUILD) $(SUITES)

bench: engine library
	$(PYTHON) tests/bench/bench.py --cocogen $(BUILD)/cocogen $(BENCH_FLAGS) $(ROWS)

.PHONY: fuzz
FUZZ_SECONDS ?= 600
fuzz:
	+tests/fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS)

install: engine library
	cmake --install $(BUILD) --prefix "$(PREFIX)"

install-library: library
	@$(MAKE) $(ROCQ_MAKE) install

package: engine library
	cd $(BUILD) && cpack

lint: $(CMAKE_CACHE)
	scripts/lint $(BUILD)

clean:
	rm -rf $(BUILD)
	find $(wildcard coq-lib examples tests) \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' \
	  -o -name '.*.aux' \) -delete

endif
